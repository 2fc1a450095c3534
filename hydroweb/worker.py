"""A Celery worker for one queue, as its supervisor starts it."""

import os
import sys
import threading
from functools import partial
from importlib import import_module
from typing import Any

from celery import signals
from django.conf import settings

from hydroweb import collector
from hydroweb.celery import app

# Pages and results go before PDFs, which still get a quarter of a contested core.
RENDER_NICENESS = 5


def _leave_with_the_supervisor() -> None:
    """The supervisor holds our standard input open; it closes however the supervisor ends."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


def _warm_up(queue: str, **_signal: Any) -> None:
    """So that the first job does not wait for imports."""
    from projects.runs.engine import engine_version

    engine_version()  # Of the code that is loaded, which an upgrade may replace on the disk.
    if queue == "render":
        import_module("projects.reports.pdf")
    collector.settle()


def _start_afresh_if_grown(**_signal: Any) -> None:
    """Memory that one job left behind must not count against the next."""
    from projects.runs.watch import megabytes_in_use

    if megabytes_in_use() > settings.JOB_MEGABYTES / 2:
        os._exit(0)


def main(queue: str) -> None:
    if queue == "render":
        os.nice(RENDER_NICENESS)
    threading.Thread(target=_leave_with_the_supervisor, daemon=True).start()
    signals.task_postrun.connect(_start_afresh_if_grown)
    signals.worker_ready.connect(partial(_warm_up, queue), weak=False)
    app.worker_main(
        [
            "--quiet",
            "worker",
            f"--queues={queue}",
            f"--hostname={queue}-{os.getpid()}@%h",
            "--pool=solo",
            "--without-gossip",
            "--without-mingle",
            "--without-heartbeat",
        ]
    )


if __name__ == "__main__":
    main(sys.argv[1])
