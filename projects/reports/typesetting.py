"""Lays out a template as pages. The renderer reads our own static files, and nothing else."""

import gc
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from django.conf import settings
from weasyprint import HTML, Document
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher

# Pango's font maps must not be used from two threads at once.
_ONE_AT_A_TIME = threading.Lock()
# Where such a space is all that overflows a line, WeasyPrint ends the line after its first word.
_SPACE_ENDING_A_TEXT = re.compile(r'(?<=[^\s>])[ \n]+(?=<span class="(?:unbroken|source)|</p>)')


def _static_folder() -> Path:
    return Path(settings.STATICFILES_DIRS[0])


class _OwnFilesOnly(URLFetcher):  # type: ignore[misc]
    def fetch(self, url: str, headers: Any = None) -> Any:
        parts = urlsplit(url)
        if parts.scheme != "data":
            path = Path(url2pathname(parts.path)).resolve()
            if parts.scheme != "file" or parts.netloc or not path.is_relative_to(_static_folder()):
                raise ValueError(f"The report may not load {url}")
        return super().fetch(url, headers)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes millions of boxes that all stay in use, and scanning them is time lost."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@contextmanager
def typeset(html: str) -> Iterator[Document]:
    with _ONE_AT_A_TIME, _collector_paused():
        source = HTML(
            string=_SPACE_ENDING_A_TEXT.sub("<span> </span>", html),
            base_url=f"{_static_folder().as_uri()}/",
            url_fetcher=_OwnFilesOnly(fail_on_errors=True),
        )
        yield source.render(font_config=FontConfiguration())
