"""A firm's services, broken one at a time. Each job ends once, and its page says why it waits."""

import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
import redis
import requests
from celery import Celery

from calculations.examples import example, sample
from projects.runs.models import HEARTBEAT_SECONDS, LEASE
from tests import pdfs
from tests.calculations.kinds.sewers import random_network
from tests.firm import compose_up
from tests.servers import paused, wait_for
from tests.visitor import Visitor

SLOW = random_network(1, 5000)


@pytest.fixture(scope="module")
def firm(tmp_path_factory):
    with compose_up(tmp_path_factory.mktemp("firm"), replicas=False) as firm:
        Visitor(firm.url).set_up(firm.setup_link())
        yield firm


@pytest.fixture
def user(firm):
    return Visitor(firm.url).log_in("primo")


def last(firm, table):
    return firm.query(f"SELECT id, state, attempt FROM projects_{table} ORDER BY id DESC LIMIT 1")[
        0
    ]


def deaths(firm):
    return firm.query("SELECT deaths FROM projects_run ORDER BY id DESC LIMIT 1")[0][0]


def running(firm, table):
    wait_for(lambda: last(firm, table)[1] == "running")


def ends_once(firm, table):
    """The number of attempts that it took."""
    job = last(firm, table)[0]
    wait_for(lambda: f" {table} {job}: done" in firm.log.read_text(), 180)
    assert (last(firm, table)[1], firm.log.read_text().count(f" {table} {job}: ")) == ("done", 1)
    return last(firm, table)[2]


def result_of(user, document):
    return f"{user.open_project(document)[1][0]}result/"


def test_a_worker_killed_in_the_middle_of_a_solve(firm, user):
    result = result_of(user, SLOW)
    running(firm, "run")
    firm.workers("solver")[0].kill()
    user.read_until(result, "gone silent")
    assert ends_once(firm, "run") == 2
    assert "Computed on" in user.get(result).text


def test_a_worker_killed_in_the_middle_of_a_render(firm, user):
    revision = user.prepare(user.open_project(example("dego"))[0])
    running(firm, "printout")
    firm.workers("reporter")[0].kill()
    user.read_until(revision, "gone silent")
    assert ends_once(firm, "printout") == 2
    assert "Dego" in pdfs.pages(user.get(f"{revision}pdf/").content)[0]


def test_the_server_killed_in_the_middle_of_a_signature(firm, user):
    """Signing happens in the request. A time-stamp authority that never answers holds it open."""
    revision = user.prepare(user.open_project(sample("pump_head"))[0])
    user.read_until(revision, "Your password")
    signatures, web = "SELECT count(*) FROM projects_signature", firm.services["web"][0]
    before, usual = firm.query(signatures)[0][0], web.options["env"]
    with socket.create_server(("127.0.0.1", 0)) as authority, ThreadPoolExecutor() as aside:
        address = f"http://127.0.0.1:{authority.getsockname()[1]}/"
        web.stop()
        web.options["env"] = usual | {"HYDROWEB_TIME_STAMP_URL": address}
        web.start()
        signing = aside.submit(user.decide, revision, "submit")
        authority.settimeout(120)
        with authority.accept()[0]:
            web.stop(signal.SIGKILL)
        assert isinstance(signing.exception(), requests.ConnectionError)
    web.options["env"] = usual
    web.start()
    assert ("To be signed" in user.get(revision).text, firm.query(signatures)) == (
        True,
        [(before,)],
    )
    assert "In review" in user.decide(revision, "submit").text
    trusted = user.get("/authority.pem").content
    (signature,) = pdfs.signatures(user.get(f"{revision}pdf/").content, trusted)
    assert pdfs.is_valid_and_trusted(signature)


def test_redis_down_at_submission(firm, user):
    firm.services["redis"][0].stop()
    result = result_of(user, sample("pump_head"))
    user.read_until(result, "The queue cannot be reached")
    firm.services["redis"][0].start()
    assert ends_once(firm, "run") == 1


def test_redis_restarted_empty_with_a_job_in_it(firm, user):
    (solver,), (queue,) = firm.services["solver"], firm.services["redis"]
    solver.stop()
    result = result_of(user, sample("pump_head"))
    with redis.from_url(firm.settings("web")["REDIS_URL"]) as broker:
        assert broker.llen("solve")
    queue.stop(signal.SIGKILL)
    queue.start()
    assert "the queue" in user.get(result).text
    solver.start()
    assert ends_once(firm, "run") == 1


def test_the_database_restarted_in_the_middle_of_a_solve(firm, user):
    result, (database,) = result_of(user, SLOW), firm.services["postgres"]
    running(firm, "run")
    said = firm.log.read_text().count("could not be stored")
    database.stop(signal.SIGQUIT)
    page = user.get(result)
    assert (page.status, "The database is not answering" in page.text) == (503, True)
    wait_for(lambda: firm.log.read_text().count("could not be stored") > said)
    database.start()
    assert (ends_once(firm, "run"), deaths(firm)) == (2, 0)
    assert "Computed on" in user.get(result).text


def test_a_database_too_busy_for_heartbeats_costs_no_job(firm, user):
    """The worker is held still until the lock is gone, so the sweep's write is the first."""
    result_of(user, SLOW)
    running(firm, "run")
    (worker,) = firm.workers("solver")
    with firm.server("solver"):
        with psycopg.connect(firm.settings("web")["DATABASE_URL"]) as database:
            database.execute("LOCK TABLE projects_run IN EXCLUSIVE MODE")
            with paused(worker.pid):
                time.sleep(2 * LEASE.total_seconds())
                database.commit()
                time.sleep(1)
        assert (ends_once(firm, "run"), deaths(firm)) == (1, 0)


def test_a_task_delivered_twice_to_two_workers(firm, user):
    with (
        firm.server("solver"),
        Celery(broker=firm.settings("web")["REDIS_URL"], set_as_current=False) as sender,
    ):
        result_of(user, SLOW)
        job = last(firm, "run")[0]
        for _again in range(3):
            sender.send_task("projects.runs.tasks.solve", [job], queue="solve")
        assert ends_once(firm, "run") == 1


def test_a_cancelled_run_frees_its_worker_and_can_be_run_again(firm, user):
    result = result_of(user, SLOW)
    running(firm, "run")
    (worker,) = firm.workers("solver")
    # Held still, so that the run cannot end before it is cancelled, however fast the machine.
    worker.suspend()
    user.post(result.replace("result", "cancel"))
    assert "It was cancelled" in user.get(result).text
    time.sleep(HEARTBEAT_SECONDS)
    worker.resume()
    wait_for(lambda: worker not in firm.workers("solver"))
    assert last(firm, "run")[1] == "cancelled"
    user.post(result.replace("result", "retry"))
    assert ends_once(firm, "run") == 1
