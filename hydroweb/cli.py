"""The `hydroweb` command. Each subcommand imports only what it needs, so that it starts quickly."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from types import ModuleType

from calculations import __version__
from hydroweb import collector

_EXIT_CODES = "Exit status: 0 if all checks pass, 1 if one fails, 2 for bad input."
_AUDIT_CODES = "Exit status: 0 if all values agree, 1 if one does not, 2 for bad input."


def main(argv: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(argv)
    # Project files are UTF-8 wherever they are printed.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)
    try:
        status: int = _load(options.command).run(options)
    except BrokenPipeError:
        # As under `| head`. Python would complain again when it flushes the stream at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status


def _load(command: str) -> ModuleType:
    """Imports make objects that all stay in use: looking for garbage among them is time lost."""
    gc.disable()
    try:
        return import_module(f"hydroweb.commands.{command}")
    finally:
        collector.settle()


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError("must be a number from 0 to 65535")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="hydroweb", description="Design and verification of hydraulic works, to LG.007."
    )
    parser.add_argument("--version", action="version", version=f"hydroweb {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str, epilog: str | None = None) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose, epilog=epilog)

    serve = command("serve", "run the site and its workers on this computer")
    serve.add_argument("--demo", action="store_true", help="load the examples and three accounts")
    serve.add_argument("--port", type=_port, default=8000, help="default 8000; 0 picks a free one")

    web = command("web", "migrate the database and serve the pages, behind a reverse proxy")
    web.add_argument("--host", default="127.0.0.1", help="the address to listen on")
    web.add_argument("--port", type=_port, default=8000, help="default 8000")
    worker = command("worker", "do the jobs of one queue")
    worker.add_argument("queue", choices=("solve", "render"))
    command("sweep", "send again the jobs that a worker or the queue has lost")
    command("health", "exit with 0 if the database and the queue answer, or else with 1")
    recover = command("recover", "print a link to choose a password, or the first administrator")
    recover.add_argument("username", metavar="USERNAME", nargs="?")
    recover.add_argument("--port", type=_port, default=8000, help="that of `serve`; default 8000")

    backup = command(
        "backup",
        "write the whole installation to one private file, also while the site runs",
        "The file holds every project, the password hashes and the signing authority's key. "
        "Only that key is encrypted, and only if HYDROWEB_BACKUP_PASSPHRASE is set. "
        "Exit status: 0 if it is written, 1 if without that key, 2 if it is not written.",
    )
    backup.add_argument("file", metavar="FILE", help="a .zip, or - for standard output")
    restore = command("restore", "fill an empty installation from a backup, on either database")
    restore.add_argument("file", metavar="FILE", help="a backup, or - for standard input")
    restore.add_argument("--check", action="store_true", help="only check that it is whole")
    restore.add_argument(
        "--without-key",
        action="store_true",
        help="leave out the signing authority's key, as when HYDROWEB_BACKUP_PASSPHRASE is lost",
    )

    example = command("example", "print the project file of an example")
    example.add_argument("name", metavar="NAME")

    kinds = command("kinds", "list the kinds of calculation, or print one's schema and a sample")
    kinds.add_argument("kind", metavar="KIND", nargs="?")
    kinds.add_argument("--sample", action="store_true", help="print the sample project file alone")

    calc = command("calc", "solve a project file", _EXIT_CODES)
    calc.add_argument("--json", action="store_true", help="print the sheets as JSON")

    report = command("report", "write the draft report of a project file", _EXIT_CODES)
    report.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a .pdf or a .docx"
    )

    verify = command(
        "verify",
        "check who signed a report, whether it is intact, and whether its results recompute",
        "Exit status: 0 if it is intact and signed, 1 if it is not, 2 for bad input.",
    )
    verify.add_argument("file", type=Path, metavar="FILE", help="a PDF or a .p7m")
    verify.add_argument(
        "--trust",
        type=Path,
        action="append",
        default=[],
        metavar="ROOTS",
        help="a further file or folder of trusted certificates",
    )
    verify.add_argument("--json", action="store_true", help="print the findings as JSON")
    verify.add_argument("--language", choices=("it", "en"), default="it", help="default: it")

    export = command("export", "write results as .xlsx, profiles as .dxf, or a kind's own file")
    export.add_argument("-o", "--output", type=Path, required=True, metavar="OUT")
    export.add_argument("--horizontal", metavar="SCALE", help="of a .dxf, as 2000 or 1:2000")
    export.add_argument("--vertical", metavar="SCALE", help="of a .dxf; by default both are chosen")

    audit = command("audit", "compare the results with a document's declared values", _AUDIT_CODES)
    audit.add_argument("--json", action="store_true", help="print the comparison as JSON")
    audit.add_argument("-o", "--output", type=Path, metavar="OUT", help="write the report, a .pdf")

    for reader in (calc, report, export, audit):
        reader.add_argument("file", metavar="FILE", help="a project file, or - for standard input")
        reader.add_argument(
            "--language", choices=("it", "en"), help="default: that of the project's report"
        )
    export.add_argument(
        "calculation", metavar="CALCULATION", nargs="?", help="its id; default: all"
    )
    export.add_argument(
        "key", metavar="KEY", nargs="?", help="which file; default: by OUT's suffix"
    )
    return parser
