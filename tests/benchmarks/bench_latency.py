"""From saving a form to the stored result, on the services of docker-compose.yml."""

import tempfile
import time
from itertools import count
from pathlib import Path
from statistics import median

from calculations.examples import example
from tests.benchmarks.ratios import Ratio
from tests.firm import compose_up
from tests.servers import wait_for
from tests.visitor import Visitor

ROUNDS = 15
LAST_RUN = "SELECT state, extract(epoch FROM heard_at) FROM projects_run ORDER BY id DESC LIMIT 1"
PRINTING = "SELECT count(*) FROM projects_printout WHERE state = 'running'"


def page_time(user, url):
    start = time.time()
    assert user.session.get(user.site_url + url).ok
    return time.time() - start


def result_time(firm, user, url, fall):
    """Until the moment that the worker gives its result, so that asking for it costs nothing."""
    fields = user.get(url).fields() | {"inputs.least_free_fall": fall, "action": "save"}
    start = time.time()
    assert user.session.post(user.site_url + url, fields, allow_redirects=False).status_code == 302
    time.sleep(0.4)
    wait_for(lambda: firm.query(LAST_RUN)[0][0] == "done")
    return float(firm.query(LAST_RUN)[0][1]) - start


def measure() -> list[Ratio]:
    dego = example("dego")
    (profile,) = (each for each in dego["calculations"] if each["id"] == "profilo")
    falls = (f"{5 + step / 100:.2f}" for step in count(1))
    with tempfile.TemporaryDirectory() as folder, compose_up(Path(folder)) as firm:
        user = Visitor(firm.url).set_up(firm.setup_link())
        printed, _calculations = user.open_project(dego)
        alone = dego | {"calculations": [profile], "report": {}, "audit": {}}
        project, (form,) = user.open_project(alone)
        for _warm_up in range(4):
            result_time(firm, user, form, next(falls))
        page = median(page_time(user, project) for _round in range(ROUNDS))
        idle = median(result_time(firm, user, form, next(falls)) for _round in range(ROUNDS))
        outline = user.get(f"{printed}report/").fields() | {"action": "save_preview"}
        for _preview in range(30):
            user.post(f"{printed}report/", outline)
        wait_for(lambda: firm.query(PRINTING) == [(2,)])
        busy = median(result_time(firm, user, form, next(falls)) for _round in range(ROUNDS))
        assert firm.query(PRINTING) != [(0,)]
    name = "from saving Dego's profile to its stored result, over the project's page"
    return [
        _over(name, idle, page, target=5),
        _over("the same while two PDFs render, over that with none", busy, idle, target=2),
    ]


def _over(name, seconds, peer, target):
    detail = f"{seconds * 1000:.0f} ms against {peer * 1000:.0f}"
    return Ratio(name, seconds / peer, target, False, detail)
