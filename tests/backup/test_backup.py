"""`hydroweb backup`, as a process."""

import random
import resource
import signal
import stat
import sys
from functools import partial

import pytest
from cryptography.hazmat.primitives.serialization import load_der_private_key

from tests.backup.archives import BACKUP, members
from tests.installations import V1_SECRET
from tests.servers import wait_for
from tests.visitor import Visitor

PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run([sys.executable, "-m", "hydroweb", *sys.argv[1:]], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@pytest.fixture
def site(install):
    return install().as_version_1_left_it()


def test_it_holds_one_instant_and_lets_edits_go_on(install, database, other_database):
    """Its pipe is left full, which holds the backup still, halfway through the tables."""
    site, copy = install(database), install(other_database)
    site.succeeds("restore", BACKUP)
    with site.serve() as served:
        user = Visitor(served.url).log_in("primo")
        user.prepare("/projects/1/")
        wait_for(lambda: {*site.query("SELECT state FROM projects_printout")} == {("done",)})
        before = site.movable_contents()
        with site.start("backup", "-") as backup:
            start = backup.stdout.read(10_000)
            assert "In review" in user.decide("/projects/1/revisions/1/", "submit").text
            assert "Saved" in user.edit("/projects/1/title-block/", {"client": "Altro"}).text
            assert backup.poll() is None
            whole = start + backup.stdout.read()
    assert backup.returncode == 0
    copy.succeeds("restore", "-", given=whole)
    assert copy.movable_contents() == before != site.movable_contents()


def test_it_is_private_and_has_neither_the_secret_nor_a_session(site):
    site.query("INSERT INTO django_session VALUES ('key-of-a-session', '', '2100-01-01')")
    said = site.succeeds("backup", "b.zip", umask=0)
    assert "projects: 1, accounts: 2, signatures: 2" in said
    assert "Keep it private" in said
    with (site.folder / "piped.zip").open("wb") as file:
        site.start("backup", "-", stdout=file).communicate()
    for name in ("b.zip", "piped.zip"):
        assert stat.S_IMODE((site.folder / name).stat().st_mode) == 0o600
        everything = b"".join(members(site.folder / name).values())
        assert b"Primo" in everything
        assert V1_SECRET.encode() not in everything
        assert b"key-of-a-session" not in everything


def test_a_full_disk_leaves_the_earlier_backup_as_it_was(site):
    (target := site.folder / "b.zip").write_bytes(BACKUP.read_bytes())
    small = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (100_000, 100_000))
    assert "b.zip: File too large" in site.refuses("backup", "b.zip", preexec_fn=small)
    assert sorted(each.name for each in site.folder.iterdir()) == ["b.zip", "data"]
    assert target.read_bytes() == BACKUP.read_bytes()
    site.succeeds("backup", "b.zip")
    assert target.read_bytes() != BACKUP.read_bytes()


def test_one_that_is_stopped_fails(site):
    with site.start("backup", "-") as backup:
        start = backup.stdout.read(10_000)
        backup.send_signal(signal.SIGTERM)
        rest, said = backup.stdout.read(), backup.stderr.read()
    assert (backup.returncode, said) == (2, b"hydroweb: interrupted\n")
    site.refuses("restore", "--check", "-", given=start + rest)


def test_it_replaces_nothing_but_a_backup(site):
    before = site.file.read_bytes()
    assert "is not a backup, so it is not replaced" in site.refuses("backup", site.file)
    assert site.file.read_bytes() == before
    assert "nowhere/b.zip: No such file" in site.refuses("backup", "nowhere/b.zip")


def test_where_there_is_no_installation_it_makes_nothing(install, database):
    site = install(database)
    assert "no installation" in site.refuses("backup", "b.zip")
    assert not list(site.folder.glob("b.zip*"))
    assert not site.file.exists()


def test_with_another_secret_it_saves_the_data_and_says_what_is_missing(site, install):
    site.own["HYDROWEB_SECRET_KEY"] = "another"
    status, said = site.run("backup", "b.zip")
    assert (status, "not the signing authority's key" in said) == (1, True)
    copy = install()
    assert "lacks the signing authority's key" in copy.succeeds("restore", site.folder / "b.zip")
    assert copy.contents()["projects_certificate"] == site.contents()["projects_certificate"]


def test_a_passphrase_keeps_the_authoritys_key_from_whoever_has_the_file(site, install):
    variable, file, key = "HYDROWEB_BACKUP_PASSPHRASE", site.folder / "b.zip", "authority-key.pem"
    site.own[variable] = "short"
    assert "at least 16" in site.refuses("backup", file)
    site.own[variable] = "però è una frase lunga"
    assert f"is encrypted under {variable}" in site.succeeds("backup", file)
    assert b"PRIVATE KEY" not in b"".join(members(file).values())
    with pytest.raises(TypeError, match="encrypted"):
        load_der_private_key(members(file)["authority-key.sealed"][16:], None)

    copy = install()
    assert f"{variable} is not set" in copy.refuses("restore", file)
    copy.own[variable] = "però è un'altra frase"
    assert "does not unlock it" in copy.refuses("restore", "--check", file)
    assert not copy.file.exists()
    copy.own[variable] = site.own[variable]
    copy.succeeds("restore", file)
    del copy.own[variable]
    assert "is not encrypted" in copy.succeeds("backup", "again.zip")
    assert members(copy.folder / "again.zip")[key] == members(BACKUP)[key]

    forgetful = install()
    assert "a new authority" in forgetful.succeeds("restore", "--without-key", file)
    assert forgetful.contents()["projects_signature"] == site.contents()["projects_signature"]


def test_a_backup_made_without_a_passphrase_restores_where_one_is_set(install):
    site = install()
    site.own["HYDROWEB_BACKUP_PASSPHRASE"] = "set after version 1"
    assert "key is now encrypted under the secret" in site.succeeds("restore", BACKUP)


def test_neither_command_holds_the_files_in_memory(site, install):
    """100 MB go from SQLite to PostgreSQL and out again, against the memory taken with none."""

    def megabytes(where, *arguments):
        said = where.succeeds(*arguments, command=(sys.executable, "-c", PEAK_MEMORY))
        return int(said.split()[-1]) / 1024

    least, file = megabytes(install(), "restore", BACKUP), site.folder / "b.zip"
    insert = "INSERT INTO projects_attachment (name, content, answer_id) VALUES ('a', ?, 1)"
    with site.connect() as connection:
        connection.executemany(insert, [[random.Random(1).randbytes(2**20)]] * 100)
    firm = install("postgresql")
    steps = [(site, "backup", file), (firm, "restore", file), (firm, "backup", file)]
    assert [each for each in steps if megabytes(*each) > least + 30] == []
    assert file.stat().st_size > 100 * 2**20
