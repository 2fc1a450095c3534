"""Writes one instant of the database, while people go on working."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any

from django.conf import settings
from django.core.management import CommandError
from django.db import Error, connection
from django.utils import timezone

from projects.backup.archive import AUTHORITY_KEY, SEALED_KEY, Manifest, writing
from projects.backup.schema import Schema
from projects.backup.tables import quoted
from projects.signing.certificates import exported_key, sealed

# Whoever read a session's key could act as its user.
LEFT_OUT = {"django_session"}
_BEGIN = {
    "sqlite": "BEGIN DEFERRED",
    "postgresql": "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
}


def back_up(file: IO[bytes], passphrase: str = "") -> Manifest:
    with _snapshot():
        taken_at, schema = timezone.now(), Schema()
        if not (certificates := schema.table_of("projects.Certificate")):
            raise CommandError("the database holds no installation to back up")
        # A row of the model as it was at these migrations, which may be behind the code.
        authority: Any = certificates.model._default_manager.filter(owner=None).last()
        with writing(file) as archive:
            for name, table in sorted(schema.tables.items()):
                if name not in LEFT_OUT:
                    archive.add_table(name, table.columns, table.rows())
            if authority and (key := exported_key(authority, settings.SECRET_KEY)):
                if passphrase:
                    archive.add(SEALED_KEY, [sealed(key, passphrase)])
                else:
                    archive.add(AUTHORITY_KEY, [key])
            return archive.finish(taken_at=taken_at, migrations=schema.migrations)


@contextmanager
def _snapshot() -> Iterator[None]:
    """Not `atomic()`, which on SQLite takes the write lock."""
    present = connection.introspection.django_table_names(only_existing=True)
    with connection.cursor() as cursor:
        cursor.execute(_BEGIN[connection.vendor])
        try:
            if present and connection.vendor == "postgresql":
                # Holds back migrations alone: a table rewritten meanwhile would look empty.
                cursor.execute(f"LOCK TABLE {quoted(*present)} IN ACCESS SHARE MODE")
            yield
        finally:
            with suppress(Error):  # If the connection is lost, the first error says why.
                cursor.execute("ROLLBACK")
