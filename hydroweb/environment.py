"""Reads settings from the environment. An error names the variable, and never shows a password."""

import logging
import os
from urllib.parse import SplitResult, urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from django.core.exceptions import ImproperlyConfigured


def whole_number(name: str, default: int) -> int:
    text = os.environ.get(name) or str(default)
    if not (text.isdecimal() and int(text)):
        raise ImproperlyConfigured(f"{name} must be a whole number above zero")
    return int(text)


def address(name: str, schemes: tuple[str, ...], example: str) -> SplitResult:
    """All its parts are empty if it is not set."""
    text = os.environ.get(name, "").rstrip("/")
    try:
        parts = urlsplit(text)
        if not text or (parts.scheme in schemes and parts.hostname and parts.port != 0):
            return parts
    except ValueError:
        pass
    raise ImproperlyConfigured(f"{name} must be like {example}")


def time_zone(name: str, default: str) -> str:
    try:
        return ZoneInfo(os.environ.get(name) or default).key
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ImproperlyConfigured(f"{name} must be a time zone, like {default}") from None


def log_level(name: str, default: str) -> str:
    level = (os.environ.get(name) or default).upper()
    if level not in logging.getLevelNamesMapping():
        raise ImproperlyConfigured(f"{name} must be DEBUG, INFO, WARNING or ERROR")
    return level
