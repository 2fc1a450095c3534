"""Brings back the jobs that a dead worker held or the broker lost, and those of an old engine."""

import logging
import threading
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

from django.apps import apps
from django.db import InterfaceError, OperationalError, connection
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from projects.runs.jobs import backlog, publish
from projects.runs.models import HEARTBEAT_SECONDS, LEASE, Job
from projects.runs.outdated import renew_outdated

# A job under which this many workers have died would kill the next one too.
MOST_DEATHS = 3
ROUNDS_OF_SILENCE = 3
MOST_SENT_AT_ONCE = 500
_TICK = timedelta(microseconds=1)

# A job, and the time in its row. A heartbeat changes that, and so ends the silence.
Silence = tuple[type[Job], int, datetime]

logger = logging.getLogger(__name__)


class Sweep:
    def __init__(self) -> None:
        self._rounds_of: dict[Silence, int] = {}

    def go_round(self) -> None:
        # A round that fails leaves no count: the database may have failed the workers too.
        earlier, self._rounds_of = self._rounds_of, {}
        rounds_of: dict[Silence, int] = {}
        for model in apps.get_models():
            if issubclass(model, Job):
                rounds_of.update(_take_from_the_dead(model, earlier))
                _send_again(model)
        self._rounds_of = rounds_of
        renew_outdated()


def sweep_until(stopping: threading.Event) -> None:
    sweep = Sweep()
    while not stopping.is_set():
        try:
            sweep.go_round()
        except (OperationalError, InterfaceError) as error:
            logger.warning("The sweep will try again, as the database fails: %s", error)
        except Exception:
            logger.exception("The sweep failed, and will try again")
        connection.close()
        stopping.wait(HEARTBEAT_SECONDS)


def _take_from_the_dead(
    model: type[Job], earlier: dict[Silence, int]
) -> Iterator[tuple[Silence, int]]:
    """Yields the silences that are too short yet to tell a dead worker from a busy database.

    A round counts only once the database has taken a write to the job's row, as it would have
    taken a heartbeat.
    """
    running: QuerySet[Any] = model._default_manager.filter(state=Job.State.RUNNING)
    for pk, heard_at in list(running.filter(_is_silent()).values_list("pk", "heard_at")):
        unheard = running.filter(pk=pk, heard_at=heard_at)
        rounds = earlier.get((model, pk, heard_at), 0) + 1
        if rounds >= ROUNDS_OF_SILENCE:
            unheard.filter(deaths__gte=MOST_DEATHS - 1).update(state=Job.State.CRASHED)
            again = {"state": Job.State.QUEUED, "progress": 0, "setback": Job.Setback.WORKER}
            unheard.update(**again, deaths=F("deaths") + 1)
        elif unheard.update(heard_at=heard_at - _TICK):
            yield (model, pk, heard_at - _TICK), rounds


def _send_again(model: type[Job]) -> None:
    queued: QuerySet[Any] = model._default_manager.filter(state=Job.State.QUEUED)
    unsent = Q(setback=Job.Setback.BROKER)
    due = queued.filter(_is_silent() | unsent).order_by("heard_at").values_list("pk", flat=True)
    job_ids = list(due[:MOST_SENT_AT_ONCE])
    # While the workers are busy or stopped, copies of messages would pile up without end.
    if job_ids and backlog(model.queue) < MOST_SENT_AT_ONCE:
        queued.filter(unsent, pk__in=job_ids).update(setback="")
        queued.filter(pk__in=job_ids).update(heard_at=timezone.now())
        publish(model, job_ids)


def _is_silent() -> Q:
    return Q(heard_at__lt=timezone.now() - LEASE)
