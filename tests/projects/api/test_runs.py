import math

import pytest

from calculations.examples import sample
from calculations.project.file import load
from calculations.project.solver import solve
from tests.projects.api.caller import Caller, faults, ok
from tests.projects.helpers import stored, work

AT = "calculations/sollevamento/"


def set_flow(api, value):
    ok(api.put("flows/q/", api.read("flows/q/") | {"value": value}))


def test_results_are_read_by_name_in_si(api):
    (found,) = api.listed(AT + "results/?name=pipe_runs/M/d200/velocity&scenario=max")
    assert found["value"] == pytest.approx(0.05 / (math.pi * 0.1**2))
    assert (found["unit"], found["printed"]) == ("m/s", "1.59\u00a0m/s")
    assert [*faults(api.get(AT + "results/?name=heed"))] == ["name"]
    assert [*faults(api.get(AT + "results/?scenario=min"))] == ["scenario"]


def test_the_sheet_is_that_of_the_command(api, project):
    (sheet,) = solve(load(stored(project)))
    assert api.read(AT + "sheet/") == sheet.model_dump(mode="json")


def test_an_edit_starts_a_run_and_no_stale_result_is_given_meanwhile(api):
    assert api.read(AT + "run/")["passed"] is True
    set_flow(api, "720 m3/h")
    assert [(run["state"], run["passed"]) for run in api.listed("runs/")] == [("queued", None)]
    for view in ("results/", "outcome/", "sheet/"):
        assert faults(api.get(AT + view), "pending")
    assert faults(api.get("exports/xlsx/"), "pending") == faults(api.post("previews/"), "pending")
    work()
    outcome = api.read(AT + "outcome/")
    (failed,) = (check for check in outcome["checks"] if not check["passed"])
    assert failed["value"] == pytest.approx(0.2 / (math.pi * 0.1**2))
    assert (failed["bound"], failed["limit"], outcome["passed"]) == ("maximum", 3.5, False)
    assert api.read(AT + "run/")["failed_checks"] == 1


def test_a_cancelled_run_is_started_again_and_a_finished_one_is_not(api):
    set_flow(api, "200 m3/h")
    assert ok(api.post(AT + "run/cancel/"))["state"] == "cancelled"
    assert "start it again" in faults(api.get(AT + "results/"), "refused")[""]
    again = ok(api.post(AT + "run/"))
    work()
    assert ok(api.post(AT + "run/")).items() >= {"id": again["id"], "state": "done"}.items()


def test_input_with_no_answer_is_explained_on_the_run(api):
    second = api.read(AT) | {"id": "second"}
    second["inputs"]["delivery_level"] = {"calculation": "sollevamento", "result": "none"}
    ok(api.post("calculations/", second))
    work()
    run = api.read("calculations/second/run/")
    assert run["state"] == "refused"
    assert run["faults"][0]["path"][:2] == ["inputs", "delivery_level"]
    assert api.get("calculations/second/outcome/").json()["faults"] == run["faults"]


def test_a_trial_is_solved_at_once_and_stores_nothing(api, project):
    before, trial = stored(project), api.read(AT)
    trial["inputs"]["delivery_level"] = 55.2
    results = {each["name"]: each["value"] for each in ok(api.post("trials/", trial))["results"]}
    assert results["static_lift"] == pytest.approx(10)
    trial["inputs"]["pumps"] = 0
    assert [*faults(api.post("trials/", trial | {"id": "new"}))] == ["inputs.pumps"]
    (network,) = sample("water_network")["calculations"]
    assert "too long" in faults(api.post("trials/", network), "refused")[""]
    assert stored(project) == before


def test_a_kinds_sample_can_be_imported_and_its_exports_fetched(engineer):
    api = Caller(engineer)
    kind = api.read("kinds/sewer_network/")
    project = ok(api.post("projects/from-file/", kind["sample"]))["id"]
    at = f"projects/{project}/calculations/{kind['sample']['calculations'][-1]['id']}/exports/"
    assert "swmm" in [each["key"] for each in kind["exports"]]
    assert b"[CONDUITS]" in api.get(at + "swmm/").getvalue()
    assert api.get(at + "other/").status_code == 404


def test_a_year_of_five_minute_readings_is_ordinary(api):
    (year,) = sample("measured_flows")["calculations"]
    readings = {"unit": "L/s", "values": [10 + n % 2 * 10 for n in range(366 * 288)]}
    inputs = {"start": "2024-01-01 00:00", "step": "5 min", "readings": readings}
    # The test's own check of the answer against the schema would take longer than the request.
    api.client.post(api.root + "calculations/", year | {"inputs": inputs}, "application/json")
    work()
    (mean,) = api.listed(f"calculations/{year['id']}/results/?name=mean")
    assert mean["value"] == pytest.approx(0.015)
