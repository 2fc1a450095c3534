"""Turns an empty installation into that of a backup, in one transaction.

The tables are made as the backup's release had them, filled, and then migrated like any others.
"""

from typing import IO

from django.conf import settings
from django.core.management import CommandError, call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.recorder import MigrationRecorder

from projects.backup.archive import Manifest, Reader
from projects.backup.saving import LEFT_OUT
from projects.backup.schema import Schema, apply_migrations, unknown_among
from projects.backup.tables import quoted
from projects.signing.certificates import adopt_authority_key


def checked(file: IO[bytes]) -> Reader:
    """A backup that is whole, and that this release can take. It needs no database."""
    backup = Reader(file)
    if unknown := unknown_among(backup.manifest.migrations):
        raise CommandError(f"the backup is from a newer hydroweb, with {unknown}: upgrade first")
    return backup


def restore(backup: Reader, authority_key: bytes | None) -> None:
    # SQLite alters tables only with its foreign keys off, and cannot turn them off any later.
    with connection.constraint_checks_disabled(), transaction.atomic():
        _clear(Schema())
        apply_migrations(only=backup.manifest.migrations)
        _fill(Schema(), backup)
        apply_migrations()
        call_command("migrate", verbosity=0)  # Renews the built-in rows.
        if authority_key:
            adopt_authority_key(authority_key)


def _clear(schema: Schema) -> None:
    """A site that was started and never used has tables, and they may be newer than the backup."""
    is_postgresql = connection.vendor == "postgresql"
    with connection.cursor() as cursor:
        if users := schema.table_of(settings.AUTH_USER_MODEL):
            accounts = users.model._default_manager
            if is_postgresql and not accounts.exists():
                # Someone may be making the first account just now.
                cursor.execute(f"LOCK TABLE {quoted(users.name)}")
            if accounts.exists():
                raise CommandError(
                    "this installation is not empty: it has accounts. Restore into a new "
                    "HYDROWEB_DATA folder, or a new PostgreSQL database"
                )
        for name in schema.tables:
            cursor.execute(f"DROP TABLE {quoted(name)}{' CASCADE' if is_postgresql else ''}")
    if schema.migrations:
        MigrationRecorder(connection).flush()


def _fill(schema: Schema, backup: Reader) -> None:
    _require_same_columns(schema, backup.manifest)
    for name in backup.manifest.tables:
        try:
            schema.tables[name].fill(backup.rows(name))
        except (DataError, IntegrityError) as error:
            raise _unfit(f"a row of {name}", error) from None
    try:
        connection.check_constraints()
    except IntegrityError as error:
        raise _unfit("a reference between rows", error) from None
    models = [table.model for table in schema.tables.values()]
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)


def _require_same_columns(schema: Schema, manifest: Manifest) -> None:
    ours = {name: table.columns for name, table in schema.tables.items() if name not in LEFT_OUT}
    theirs = {name: table.columns for name, table in manifest.tables.items()}
    if different := sorted(name for name in ours | theirs if ours.get(name) != theirs.get(name)):
        raise CommandError(
            f"the backup's table {different[0]} is not as its migrations make it here: "
            f"restore it with the very hydroweb that took it ({manifest.release})"
        )


def _unfit(what: str, error: Exception) -> CommandError:
    return CommandError(f"the database refuses {what}: {str(error).splitlines()[0]}")
