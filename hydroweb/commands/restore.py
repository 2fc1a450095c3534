import os
import shutil
import sys
import tempfile
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO

from django.conf import settings
from django.core.management import CommandError
from django.db import connection

from hydroweb.commands.backup import (
    PASSPHRASE,
    given_passphrase,
    lacks_authority_key,
    run_to_the_end,
    summary,
)
from hydroweb.commands.status import OK
from projects.backup.archive import AUTHORITY_KEY, SEALED_KEY, Reader


def run(options: Namespace) -> int:
    return run_to_the_end(
        partial(_restore, options.file, only_checks=options.check, with_key=not options.without_key)
    )


def _restore(name: str, *, only_checks: bool, with_key: bool) -> int:
    from projects.backup.restoring import checked, restore  # It needs Django's models.

    with _opened(name) as file:
        backup = checked(file)
        key = _authority_key(backup) if with_key else None
        if only_checks:
            print(f"Checked {summary(backup.manifest)}: it is whole.")
        else:
            restore(backup, key)
            print(f"Restored {summary(backup.manifest)}.")
            print(f"Database: {connection.display_name}, {connection.settings_dict['NAME']}")
            if key:
                print(f"The signing authority's key is now encrypted under {_the_secret()}.")
    if lacks_authority_key(backup.manifest):
        print(
            "It lacks the signing authority's key: without the secret that it was encrypted under, "
            "new certificates will come from a new authority."
        )
    elif not with_key and not only_checks:
        print("Unless the secret is the old one, new certificates will come from a new authority.")
    return OK


def _authority_key(backup: Reader) -> bytes | None:
    from projects.signing.certificates import unsealed  # It needs Django's models.

    if (sealed := backup.member(SEALED_KEY)) is None:
        return backup.member(AUTHORITY_KEY)
    if (passphrase := given_passphrase()) and (key := unsealed(sealed, passphrase)):
        return key
    cause = "does not unlock it" if passphrase else "is not set"
    raise CommandError(
        f"the backup is whole, but the signing authority's key in it is encrypted, and "
        f"{PASSPHRASE} {cause}. If the passphrase is lost, add --without-key"
    )


def _the_secret() -> str:
    is_given = os.environ.get("HYDROWEB_SECRET_KEY")
    return "HYDROWEB_SECRET_KEY" if is_given else f"the secret in {settings.DATA_FOLDER}"


@contextmanager
def _opened(name: str) -> Iterator[IO[bytes]]:
    """A ZIP is read from its end, so what comes through a pipe waits in a file with no name."""
    if name == "-" and sys.stdin.isatty():
        raise CommandError("send a backup to the standard input, or name a file")
    with sys.stdin.buffer if name == "-" else Path(name).open("rb") as source:
        if source.seekable():
            yield source
        else:
            with tempfile.TemporaryFile(dir=settings.DATA_FOLDER) as copy:
                shutil.copyfileobj(source, copy)
                yield copy
