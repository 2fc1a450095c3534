"""How a job is sent, claimed and finished: exactly once, whatever the broker does."""

import errno
import logging
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from functools import partial
from typing import Any, TypeVar

from celery import current_app
from django.conf import settings
from django.db import DatabaseError, InterfaceError, OperationalError, connection, transaction
from django.db.models import QuerySet
from django.utils import timezone
from kombu.exceptions import OperationalError as BrokerError

from calculations.sheet.errors import InputError
from projects.runs.models import LEASE, Job
from projects.runs.watch import watched

J = TypeVar("J", bound=Job)
Progress = Callable[[int], object]
Fields = dict[str, Any]
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# From one lease to 32, which is eight minutes.
_MOST_DOUBLINGS = 5

logger = logging.getLogger(__name__)


class Postponed(Exception):
    """The work cannot be done now. The sweep sends the job again after `delay`."""

    def __init__(self, delay: timedelta) -> None:
        self.delay = delay


def send(job: Job) -> None:
    """After the commit. If the broker is down the job stays queued, and the sweep sends it."""
    transaction.on_commit(partial(publish, type(job), [job.pk]), robust=True)


def publish(model: type[Job], job_ids: list[int]) -> None:
    try:
        for job_id in job_ids:
            current_app.send_task(model.task, [job_id], queue=model.queue, ignore_result=True)
    except (BrokerError, OSError) as error:
        logger.warning("The queue cannot be reached: %s", error)
        unsent = model._default_manager.filter(pk__in=job_ids, state=Job.State.QUEUED)
        unsent.update(setback=Job.Setback.BROKER)


def backlog(queue: str) -> int:
    """How many messages wait in a queue. None do if it cannot be reached."""
    with current_app.connection_for_write() as broker:
        outages: tuple[Any, ...] = (BrokerError, OSError, *broker.connection_errors)
        try:
            broker.ensure_connection(max_retries=0)
            # Not passively: to Redis, an empty queue does not exist.
            channel: Any = broker.default_channel
            return int(channel.queue_declare(queue).message_count)
        except outages:
            return 0


def perform(jobs: QuerySet[J], job_id: int, work: Callable[[J, Progress], Fields]) -> None:
    """Runs `work`, which returns the fields to store, unless another worker has the job."""
    try:
        # A spare copy of its message must not cut a job's pause short. Clocks may differ a little.
        due = jobs.exclude(attempt__gt=0, heard_at__gt=timezone.now() + LEASE)
        job = due.filter(pk=job_id, state=Job.State.QUEUED).first()
        if job is None:
            return
        unclaimed = jobs.filter(pk=job_id, state=Job.State.QUEUED, attempt=job.attempt)
        claim = {"state": Job.State.RUNNING, "attempt": job.attempt + 1}
        if unclaimed.update(**claim, heard_at=timezone.now()):
            # Once the job is cancelled or claimed by another worker, this matches nothing.
            # If the sweep has only queued it again, it is still ours.
            ours = jobs.filter(pk=job_id, state__in=Job.PENDING, attempt=job.attempt + 1)
            _see_through(job, ours, work)
    except (OperationalError, InterfaceError) as error:
        logger.warning("Job %s is left to the sweep, as the database fails: %s", job_id, error)


def _see_through(job: J, ours: QuerySet[J], work: Callable[[J, Progress], Fields]) -> None:
    # A worker that speaks has not died, whatever the sweep has concluded meanwhile.
    alive = {"state": Job.State.RUNNING, "deaths": job.deaths}
    try:
        with watched(ours, alive):
            outcome = _outcome(job, work, partial(_report, ours))
        if ours.update(**alive | {"heard_at": timezone.now(), "setback": ""} | outcome):
            logger.info("%s %s: %s", job._meta.model_name, job.pk, outcome["state"])
    except (OperationalError, InterfaceError, OSError) as error:
        logger.warning("%s could not be stored, and will be done again: %s", job, error)
        _hand_back(job, ours)
    except (DatabaseError, ValueError):
        logger.exception("What %s gave cannot be stored", job)
        ours.update(state=Job.State.CRASHED)


def _hand_back(job: J, ours: QuerySet[J]) -> None:
    """Each wait is twice the last. We stay until that is written, or it would count as a death."""
    pause = LEASE * (2 ** min(job.attempt, _MOST_DOUBLINGS) - 1)
    again = {"state": Job.State.QUEUED, "progress": 0, "setback": Job.Setback.STORAGE}
    patience_ends = time.monotonic() + settings.JOB_SECONDS
    while True:
        try:
            ours.update(**again, deaths=job.deaths, heard_at=timezone.now() + pause)
            return
        except (OperationalError, InterfaceError):
            if time.monotonic() > patience_ends:
                raise
            connection.close()
            time.sleep(1)


def _outcome(job: J, work: Callable[[J, Progress], Fields], progress: Progress) -> Fields:
    try:
        return work(job, progress) | {"state": Job.State.DONE, "progress": 100}
    except InputError as error:
        problems = [problem.model_dump(mode="json") for problem in error.problems]
        return {"state": Job.State.REFUSED, "problems": problems}
    except Postponed as pause:
        return {"state": Job.State.QUEUED, "heard_at": timezone.now() + pause.delay}
    except MemoryError:
        return {"state": Job.State.TOO_LARGE}
    except (OperationalError, InterfaceError):
        raise
    except Exception as error:
        if isinstance(error, OSError) and error.errno in _NO_ROOM:
            raise
        logger.exception("%s crashed", job)
        return {"state": Job.State.CRASHED}


def _report(ours: QuerySet[J], percent: int) -> None:
    with suppress(DatabaseError):
        ours.update(progress=percent)
