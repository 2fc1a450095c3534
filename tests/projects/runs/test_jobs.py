import errno
from datetime import timedelta

import pytest
from django.db import OperationalError, connection, transaction
from django.urls import reverse
from django.utils import timezone

from projects.models import Run
from projects.runs import sweep
from projects.runs.jobs import backlog, perform
from tests.projects.helpers import submit, text, work

RUNS = Run.objects.all()


@pytest.fixture
def queued(project):
    RUNS.update(state="queued", attempt=0, sheet_data=None)
    return RUNS.get().pk


def fall_silent(**fields):
    RUNS.update(heard_at=timezone.now() - 2 * sweep.LEASE, **fields)


def sweep_rounds(count=sweep.ROUNDS_OF_SILENCE):
    sweeper = sweep.Sweep()
    for _round in range(count):
        sweeper.go_round()
    return sweeper


def test_a_job_delivered_twice_is_done_once(queued):
    calls = []
    for _delivery in range(2):
        perform(RUNS, queued, lambda run, progress: calls.append(run.pk) or {})
    assert calls == [queued]


def test_the_sweep_queues_again_what_a_dead_worker_held(client, queued):
    fall_silent(state="running", attempt=1)
    page = RUNS.get().calculation.get_absolute_url()
    assert "gone silent" in text(client.get(page))
    sweep_rounds()
    assert "in the queue again" in text(client.get(page))
    work()
    assert (RUNS.get().state, RUNS.get().attempt) == ("done", 2)


def test_the_sweep_leaves_a_live_worker_alone(queued):
    RUNS.update(state="running", attempt=1, heard_at=timezone.now())
    sweep_rounds()
    assert RUNS.get().state == "running"


def test_a_heartbeat_that_comes_late_ends_the_silence(queued):
    """It waited for the database, or its clock is behind: the time that it writes is long past."""
    sweeper = sweep.Sweep()
    for _beat in range(2 * sweep.ROUNDS_OF_SILENCE):
        fall_silent(state="running", attempt=1)
        sweeper.go_round()
    assert (RUNS.get().state, RUNS.get().deaths) == ("running", 0)


def test_silence_does_not_count_while_the_database_takes_no_write(queued):
    def busy(execute, sql, *rest):
        if sql.startswith("UPDATE"):
            raise OperationalError("database is locked")
        return execute(sql, *rest)

    fall_silent(state="running", attempt=1)
    sweeper = sweep_rounds(sweep.ROUNDS_OF_SILENCE - 1)
    with connection.execute_wrapper(busy), pytest.raises(OperationalError), transaction.atomic():
        sweeper.go_round()
    sweeper.go_round()
    assert RUNS.get().state == "running"


def test_a_worker_given_up_for_dead_keeps_a_job_that_no_other_has_taken(queued):
    def slow(run, progress):
        fall_silent()
        sweep_rounds()
        assert RUNS.values_list("state", "deaths").get() == ("queued", 1)
        return {"failed_checks": 7}

    perform(RUNS, queued, slow)
    assert RUNS.values_list("state", "attempt", "deaths", "failed_checks").get() == (
        "done",
        1,
        0,
        7,
    )


def test_on_a_full_disk_each_wait_is_twice_the_last_up_to_eight_minutes(queued):
    def full(run, progress):
        raise OSError(errno.ENOSPC, "No space left on device")

    waits = []
    for _attempt in range(7):
        fall_silent()
        perform(RUNS, queued, full)
        waits.append(round((RUNS.get().heard_at + sweep.LEASE - timezone.now()).total_seconds()))
    assert waits == pytest.approx([15, 30, 60, 120, 240, 480, 480], abs=3)
    work()
    assert RUNS.values_list("state", "attempt", "deaths").get() == ("queued", 7, 0)
    fall_silent()
    work()
    assert RUNS.get().state == "done"


def test_messages_do_not_pile_up_while_no_worker_runs(queued, monkeypatch):
    most = backlog("solve") + 2
    monkeypatch.setattr(sweep, "MOST_SENT_AT_ONCE", most)
    for _lease in range(5):
        fall_silent()
        sweep_rounds(1)
    assert backlog("solve") == most


def test_a_worker_whose_job_another_has_taken_cannot_store_its_result(queued):
    def slow(run, progress):
        fall_silent()
        sweep_rounds()
        work()
        return {"sheet_data": {"late": True}}

    perform(RUNS, queued, slow)
    assert RUNS.get().sheet.calculation == "sollevamento"


def test_a_job_that_keeps_killing_its_worker_is_given_up(queued):
    fall_silent(state="running", deaths=sweep.MOST_DEATHS - 1)
    sweep_rounds()
    assert RUNS.get().state == "crashed"


def test_an_edit_cancels_the_run_of_the_earlier_inputs(client, project, queued):
    submit(client, project.flows.get().get_absolute_url(), {"value": "190"})
    assert list(RUNS.order_by("pk").values_list("state", flat=True)) == ["cancelled", "queued"]


def test_old_runs_that_nothing_shows_are_cleared_away(client, project):
    for flow in ("181", "182", "183"):
        RUNS.update(created_at=timezone.now() - timedelta(days=31))
        submit(client, project.flows.get().get_absolute_url(), {"value": flow})
        work()
    assert RUNS.count() == 3


def test_a_crash_is_said_on_the_page_and_can_be_retried(client, project, queued):
    perform(RUNS, queued, lambda run, progress: 1 / 0)
    calculation = project.calculations.get()
    assert "could not finish" in text(client.get(calculation.get_absolute_url()))
    client.post(reverse("retry", args=[project.pk, calculation.pk]))
    work()
    assert project.calculations.get().run.state == "done"
