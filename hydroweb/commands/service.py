"""What the commands that run the site share: its set-up, and failing in one line."""

import os
import signal
import socket
from collections.abc import Callable
from typing import Any

import django
import waitress
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError
from django.db import OperationalError

from hydroweb.commands.status import OK, refuse

# The largest that is taken is a project file or a signed report, of 80 MB.
_LARGEST_REQUEST = 100 * 2**20


def run_service(work: Callable[[], object]) -> int:
    os.environ["DJANGO_SETTINGS_MODULE"] = "hydroweb.settings"
    # Whatever this process and its workers write is for its own user alone.
    os.umask(0o077)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        django.setup()
        work()
    except OSError as error:
        return refuse(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except OperationalError as error:
        return refuse(f"the database cannot be used: {' '.join(str(error).split())}")
    except (CommandError, ImproperlyConfigured) as error:
        return refuse(str(error))
    except KeyboardInterrupt:
        pass
    return OK


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port))
    except OSError as error:
        raise CommandError(f"port {port}: {error.strerror}") from None


def serve_pages(listener: socket.socket, **options: Any) -> None:
    # These need the models.
    from hydroweb.wsgi import application
    from projects.accounts.links import setup_path
    from projects.accounts.models import User

    server = waitress.create_server(
        application,
        sockets=[listener],
        threads=8,
        connection_limit=400,
        max_request_body_size=_LARGEST_REQUEST,
        ident=None,
        **options,
    )
    if settings.SITE_URL and not User.administrators().exists():
        print(f"Create the first administrator at {settings.SITE_URL}{setup_path()}")
    host, port = listener.getsockname()
    print(f"hydroweb is ready at http://{host}:{port}/ (Ctrl-C stops it)")
    server.run()


def require_firm_settings() -> None:
    """Processes that run apart must share one database, one queue and one secret."""
    needed = ("DATABASE_URL", "REDIS_URL", "HYDROWEB_SECRET_KEY", "HYDROWEB_URL")
    if missing := [name for name in needed if not os.environ.get(name)]:
        raise CommandError(f"set {', '.join(missing)}, or use `hydroweb serve`")
    secret = os.environ["HYDROWEB_SECRET_KEY"]
    if len(secret) < 50 or len(set(secret)) < 5:
        raise CommandError("HYDROWEB_SECRET_KEY must be at least 50 random characters")
