import os
import stat
import sys
import tempfile
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO

from django.core.management import CommandError
from django.db import Error
from django.utils import timezone

from hydroweb.commands.service import run_service
from hydroweb.commands.status import CHECK_FAILED, OK, refuse
from hydroweb.data_folder import DATABASE_FILE, data_path
from projects.backup.archive import AUTHORITY_KEY, SEALED_KEY, Manifest, is_backup

PASSPHRASE = "HYDROWEB_BACKUP_PASSPHRASE"
_SHORTEST_PASSPHRASE = 16
_COUNTED = {
    "projects": "projects_project",
    "accounts": "projects_user",
    "signatures": "projects_signature",
}


def run(options: Namespace) -> int:
    # Before the settings are read, since they would make an empty installation.
    if not (os.environ.get("DATABASE_URL") or (data_path() / DATABASE_FILE).exists()):
        return refuse(f"there is no installation in {data_path()}, and DATABASE_URL is not set")
    return run_to_the_end(partial(_back_up, options.file))


def run_to_the_end(work: Callable[[], int]) -> int:
    """A service may be stopped at any time. Here that is a failure, which scripts must see."""
    statuses = []

    def attempt() -> None:
        try:
            statuses.append(work())
        except KeyboardInterrupt:
            raise CommandError("interrupted") from None
        except Error as error:
            cause = " ".join(str(error).split())
            raise CommandError(f"the database cannot be used: {cause}") from None

    return run_service(attempt) or (statuses[0] if statuses else refuse("interrupted"))


def summary(manifest: Manifest) -> str:
    counts = (f"{word}: {manifest.tables[table].rows}" for word, table in _COUNTED.items())
    taken = f"{timezone.localtime(manifest.taken_at):%Y-%m-%d %H:%M %Z}"
    return f"the backup of {taken}, by hydroweb {manifest.release} ({', '.join(counts)})"


def lacks_authority_key(manifest: Manifest) -> bool:
    has_certificates = manifest.tables["projects_certificate"].rows > 0
    return has_certificates and {AUTHORITY_KEY, SEALED_KEY}.isdisjoint(manifest.sha256)


def given_passphrase() -> str:
    """Not an option of the command, which every user of the computer could read."""
    passphrase = os.environ.get(PASSPHRASE, "")
    if passphrase and not (len(passphrase) >= _SHORTEST_PASSPHRASE and passphrase.isprintable()):
        raise CommandError(
            f"{PASSPHRASE} must be at least {_SHORTEST_PASSPHRASE} printable characters"
        )
    return passphrase


def _back_up(name: str) -> int:
    from projects.backup.saving import back_up  # It needs Django's models.

    passphrase = given_passphrase()
    try:
        with _standard_output() if name == "-" else _whole_or_not_at_all(Path(name)) as file:
            manifest = back_up(file, passphrase)
    except OSError as error:
        raise CommandError(f"{name}: {error.strerror}") from None
    tell = partial(print, file=sys.stderr if name == "-" else sys.stdout)
    tell(f"Wrote {summary(manifest)}.")
    if lacks_authority_key(manifest):
        refuse(
            "all data is saved, but not the signing authority's key, which this secret does not "
            "unlock. Run it with the site's HYDROWEB_SECRET_KEY"
        )
        return CHECK_FAILED
    tell("Keep it private: it holds every project and the password hashes.")
    if SEALED_KEY in manifest.sha256:
        tell(f"The signing authority's key in it is encrypted under {PASSPHRASE}.")
    elif AUTHORITY_KEY in manifest.sha256:
        tell(f"The signing authority's key in it is not encrypted: set {PASSPHRASE} for that.")
    return OK


@contextmanager
def _standard_output() -> Iterator[IO[bytes]]:
    if sys.stdout.isatty():
        raise CommandError("a backup is not for a terminal: redirect it, or name a file")
    with open(sys.stdout.fileno(), "wb", closefd=False) as output:
        if stat.S_ISREG(os.fstat(output.fileno()).st_mode):
            os.fchmod(output.fileno(), 0o600)
        yield output


@contextmanager
def _whole_or_not_at_all(path: Path) -> Iterator[IO[bytes]]:
    """Only its owner can read the file, and it takes its name once all of it is on the disk."""
    if path.exists() and not is_backup(path):
        raise CommandError(f"{path} exists and is not a backup, so it is not replaced")
    path = path.resolve()
    descriptor, draft = tempfile.mkstemp(".partial", f"{path.name}.", path.parent)
    try:
        with os.fdopen(descriptor, "wb") as file:
            yield file
            file.flush()
            os.fsync(descriptor)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
