"""Watches a running job: says that it lives, and ends it if it is cancelled or passes a limit.

Python cannot stop a computation from outside, so the worker's process ends with the job, and its
supervisor starts another.
"""

import faulthandler
import logging
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import psutil
from celery import current_task
from django.conf import settings
from django.db import DatabaseError, connection
from django.db.models import QuerySet
from django.utils import timezone

from projects.runs.models import HEARTBEAT_SECONDS, Job

_GLANCE_SECONDS = 0.1
# Native code that never lets this thread run is ended by the interpreter, this much later.
_GRACE_SECONDS = 30

logger = logging.getLogger(__name__)


@contextmanager
def watched(ours: QuerySet[Any], alive: dict[str, Any]) -> Iterator[None]:
    """Each heartbeat writes the fields in `alive`."""
    finished = threading.Event()
    in_worker = bool(current_task) and not current_task.request.called_directly
    watcher = threading.Thread(target=_watch, args=(ours, alive, finished, in_worker), daemon=True)
    watcher.start()
    if in_worker:
        faulthandler.dump_traceback_later(settings.JOB_SECONDS + _GRACE_SECONDS, file=2, exit=True)
    try:
        yield
    finally:
        if in_worker:
            faulthandler.cancel_dump_traceback_later()
        finished.set()
        watcher.join()


def megabytes_in_use() -> float:
    return psutil.Process().memory_info().rss / 2**20


def _watch(
    ours: QuerySet[Any], alive: dict[str, Any], finished: threading.Event, in_worker: bool
) -> None:
    started = last_beat = time.monotonic()
    while not finished.wait(_GLANCE_SECONDS):
        now, reason = time.monotonic(), None
        if in_worker and (breach := _breach(now - started)):
            _write(ours, state=breach)
            reason = breach.value
        elif now - last_beat > HEARTBEAT_SECONDS:
            last_beat = now
            reason = None if _write(ours, **alive) else "no longer wanted"
        if reason and in_worker:
            logger.warning("The worker leaves a job (%s), and starts again", reason)
            _end_this_process()


def _breach(seconds: float) -> Job.State | None:
    if seconds > settings.JOB_SECONDS:
        return Job.State.TOO_LONG
    return Job.State.TOO_LARGE if megabytes_in_use() > settings.JOB_MEGABYTES else None


def _write(ours: QuerySet[Any], **fields: Any) -> bool:
    """Whether the job is still ours. A missed beat does no harm: the sweep allows for many."""
    try:
        return bool(ours.update(heard_at=timezone.now(), **fields))
    except DatabaseError:
        return True
    finally:
        connection.close()


def _end_this_process() -> None:
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            child.kill()
    os._exit(0)
