"""With no configuration: SQLite and a queue on disk. docs/operation.md lists the variables."""

import os
from typing import Any
from urllib.parse import unquote

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

from hydroweb.data_folder import DATABASE_FILE, data_folder, stored_secret
from hydroweb.environment import address, log_level, time_zone, whole_number
from hydroweb.presentation import (  # noqa: F401
    LANGUAGE_CODE,
    LANGUAGES,
    LOCALE_PATHS,
    STATICFILES_DIRS,
    TEMPLATES,
)
from hydroweb.trust import trust_root_paths

DATA_FOLDER = data_folder()
SECRET_KEY = os.environ.get("HYDROWEB_SECRET_KEY") or stored_secret(DATA_FOLDER)
DEBUG = os.environ.get("HYDROWEB_DEBUG") == "1"

# Where users reach the site. With https, nothing is served and no cookie is sent without it.
_site = address("HYDROWEB_URL", ("http", "https"), "https://hydroweb.example.org")
if _site.path:
    raise ImproperlyConfigured("HYDROWEB_URL must have no path: the site needs a host of its own")
SITE_URL = _site.geturl()
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *filter(None, [_site.hostname])]
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _site.scheme == "https"
SECURE_SSL_HOST = _site.netloc or None
SECURE_REDIRECT_EXEMPT = ["^healthz$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

INSTALLED_APPS = [
    "hydroweb",
    "projects",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "hydroweb.headers.protective_headers",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "hydroweb.middleware.chosen_language",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "hydroweb.middleware.whole_page_login",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
ROOT_URLCONF = "hydroweb.urls"
WSGI_APPLICATION = "hydroweb.wsgi.application"

_SQLITE: dict[str, Any] = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": DATA_FOLDER / DATABASE_FILE,
    "OPTIONS": {
        # IMMEDIATE takes the write lock up front, which stands in for SELECT FOR UPDATE.
        "transaction_mode": "IMMEDIATE",
        "init_command": "PRAGMA journal_mode=WAL",
        "timeout": 30,
    },
}
try:
    _POSTGRESQL = (
        dj_database_url.config(conn_max_age=600, conn_health_checks=True)
        if os.environ.get("DATABASE_URL")
        else None
    )
except ValueError:
    raise ImproperlyConfigured(
        "DATABASE_URL must be like postgres://user:password@host/name, with the password's signs "
        "percent-encoded"
    ) from None
DATABASES = {"default": _POSTGRESQL or _SQLITE}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = os.environ.get("REDIS_URL")
JOB_SECONDS = whole_number("HYDROWEB_JOB_SECONDS", 600)
JOB_MEGABYTES = whole_number("HYDROWEB_JOB_MEGABYTES", 2048)

_smtp = address(
    "HYDROWEB_SMTP_URL", ("smtp", "submission", "smtps"), "submission://user:password@host"
)
EMAIL_HOST = _smtp.hostname or ""
EMAIL_USE_SSL, EMAIL_USE_TLS = _smtp.scheme == "smtps", _smtp.scheme == "submission"
EMAIL_PORT = _smtp.port or {"smtps": 465, "submission": 587}.get(_smtp.scheme, 25)
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = unquote(_smtp.username or ""), unquote(_smtp.password or "")
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = (
    os.environ.get("HYDROWEB_MAIL_FROM") or f"hydroweb@{_site.hostname or 'localhost'}"
)

TRUST_ROOTS = trust_root_paths()
TIME_STAMP_URL = os.environ.get("HYDROWEB_TIME_STAMP_URL", "")

AUTH_USER_MODEL = "projects.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
PASSWORD_RESET_TIMEOUT = 24 * 3600
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "projects"
LOGOUT_REDIRECT_URL = "login"

TIME_ZONE = time_zone("HYDROWEB_TIME_ZONE", "Europe/Rome")
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600

API_REQUESTS_A_MINUTE = whole_number("HYDROWEB_API_RATE", 600)
# projects/api/endpoint.py has the rest of the API's behaviour.
REST_FRAMEWORK = {"DEFAULT_SCHEMA_CLASS": "projects.api.openapi.OperationSchema"}
SPECTACULAR_SETTINGS = {
    "OAS_VERSION": "3.1.0",
    "SORT_OPERATIONS": False,
    "SORT_OPERATION_PARAMETERS": False,
    "POSTPROCESSING_HOOKS": [],
}

STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True
# A long pipe run is a form of several thousand fields.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 20_000
# A pasted year of five-minute readings, unrounded, is about 3 MB.
DATA_UPLOAD_MAX_MEMORY_SIZE = 8 * 2**20

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
        "projects": {"level": log_level("HYDROWEB_LOG_LEVEL", "WARNING")},
    },
}
