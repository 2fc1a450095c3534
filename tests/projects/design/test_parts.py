import json

from django.urls import reverse

from calculations.examples import example, sample
from calculations.project.file import load
from projects.design.services import create_project, save_part
from tests.projects.helpers import errors, html, stored, submit, text, typed, work


def test_a_new_project_has_a_scenario_and_belongs_to_its_creator(client, engineer):
    assert "required" in errors(submit(client, reverse("new_project")))["title"]
    submit(client, reverse("new_project"), {"title": "New works"})
    memberships = engineer.memberships.all()
    assert {each.role for each in memberships} == {"engineer", "manager"}
    assert [each["regime"] for each in stored(memberships[0].project)["scenarios"]] == ["maximum"]


def test_references_follow_a_change_of_code(client, dego):
    submit(client, dego.plant_units.get(code="D.1").get_absolute_url(), {"id": "RIP"})
    submit(client, dego.calculations.get(code="profilo").get_absolute_url(), {"id": "linea"})
    work()
    pumps = dego.calculations.get(code="mixed_liquor")
    wanted = {"calculation": "linea", "result": "plant_units/RIP/level"}
    assert pumps.data["inputs"]["suction_level"] == wanted
    assert round(pumps.run.sheet.value("head"), 2) == 3.84


def test_a_code_in_use_is_refused(client, dego):
    response = submit(client, dego.pipe_runs.get(code="B1").get_absolute_url(), {"id": "B2"})
    assert "already in use" in errors(response)["id"]


def test_a_part_in_use_cannot_be_deleted(client, dego):
    response = client.post(dego.pipe_runs.get(code="RF1").delete_url, follow=True)
    assert "it is used by fanghi" in text(response)
    assert dego.pipe_runs.filter(code="RF1").exists()


def test_the_last_scenario_cannot_be_deleted(client, project):
    response = client.post(project.scenarios.get().delete_url, follow=True)
    assert "at least one scenario" in text(response)


def test_a_deleted_calculation_leaves_the_report_and_stays_in_the_history(client, staffed):
    chapters = [{"calculation": "fanghi"}, {"calculation": "profilo"}]
    project = staffed(example("dego") | {"report": {"chapters": chapters}})
    client.post(project.calculations.get(code="fanghi").delete_url)
    assert stored(project)["report"]["chapters"] == chapters[1:]
    entry = project.history.first()
    assert (entry.action, entry.before["id"]) == ("deleted", "fanghi")


def test_the_downloaded_project_file_is_the_one_that_was_loaded(client, dego):
    response = client.get(reverse("project_file", args=[dego.pk]))
    assert {k: v for k, v in json.loads(response.getvalue()).items() if v} == example("dego")


def test_a_new_scenario_names_the_parts_that_need_a_value_for_it(client, staffed):
    project = staffed(sample("plant_profile"))
    saved = submit(
        client, reverse("scenarios_new", args=[project.pk]), {"id": "min", "name": "Low"}
    )
    assert "a value for it: q – Portata in ingresso; liquami" in text(client.get(saved.url))


def test_an_own_pipe_is_offered_to_its_users_other_projects_only(client, project, dego, outsider):
    pipe = {"id": "GRP-300", "name": "GRP", "outer_diameter": 0.32, "wall": 0.008, "modulus": 9e9}
    save_part(project.memberships.get(role="engineer").user, dego, "own_pipes", pipe)
    hidden = create_project(outsider, sample("pump_head") | {"own_pipes": [pipe | {"id": "X"}]})
    page = client.get(reverse("own_pipes", args=[project.pk]))
    (link,) = html(page).xpath("//a[contains(@href, 'reuse=')]/@href")
    submit(client, link)
    assert load(stored(project)).own_pipes == load(stored(dego)).own_pipes
    borrowed = client.get(
        reverse("own_pipes_new", args=[project.pk]), {"reuse": hidden.own_pipes.get().pk}
    )
    assert (typed(borrowed)["id"], typed(borrowed)["name"]) == ("TA1", "")
