import pytest
from django.urls import reverse

from calculations.examples import example, sample
from calculations.kinds.registry import KINDS
from calculations.project.file import load
from calculations.project.solver import Solver
from tests.projects.helpers import errors, html, stored, submit, typed


def new(project, kind):
    return reverse("new_calculation", args=[project.pk, kind])


def test_a_new_calculation_starts_with_a_free_code_an_italian_name_and_the_only_flow(
    client, project
):
    flow = project.flows.get().code
    for code in ("C1", "C2"):
        start = {"id": code, "name": "Stramazzo", "inputs.flow": flow}
        assert start.items() <= typed(client.get(new(project, "weir"))).items()
        submit(client, new(project, "weir"), {"inputs.weir.crest": "1", "inputs.weir.length": "2"})


def test_one_of_several_flows_is_not_picked_for_the_engineer(client, dego):
    assert typed(client.get(new(dego, "weir")))["inputs.flow"] == ""


def test_a_new_form_proposes_the_results_that_it_usually_takes(client, staffed):
    project = staffed(sample("water_demand"))
    proposed = typed(client.get(new(project, "reservoir")))["inputs.peak_day_flow:result"]
    assert proposed == f"{project.calculations.last().code} peak_day"


@pytest.mark.parametrize("kind", [key for key, kind in KINDS.items() if kind.usual_sources])
def test_the_usual_sources_name_fields_and_results_that_exist(kind):
    for name, (source, result) in KINDS[kind].usual_sources.items():
        project = load(sample(source))
        assert name in KINDS[kind].inputs.model_fields
        assert Solver(project).sheet(project.calculations[-1].id).value(result) > 0


def test_all_that_a_choice_makes_needed_is_asked_for_at_once(client, project):
    asked = errors(submit(client, new(project, "reservoir")))
    assert {"inputs.floor_level", "inputs.length", "inputs.width"} <= asked.keys()
    assert "inputs.diameter" not in asked


@pytest.mark.parametrize(("velocity", "is_open"), [("", False), ("1.2", True), ("fast", True)])
def test_the_fine_points_are_folded_only_while_untouched(client, project, velocity, is_open):
    page = submit(client, new(project, "gravity_pipe"), {"inputs.highest_velocity": velocity})
    fold = html(page).get_element_by_id("field-inputs-seldom")
    assert ("open" in fold.attrib) == is_open


def test_a_part_is_added_aside_under_the_name_of_the_field_that_needs_it(client, project):
    url = reverse("flows_aside", args=[project.pk]) + "?name=Design+flow"
    assert typed(client.get(url))["name"] == "", "English, in an Italian report"
    submit(client, reverse("report", args=[project.pk]), {"language": "en"})
    saved = submit(client, url, {"value": "12"})
    assert html(saved).xpath("//@data-saved") == ["Q1"]
    assert stored(project)["flows"][-1] == {"id": "Q1", "name": "Design flow", "value": "12 L/s"}


def test_only_the_aside_editors_may_be_framed_and_only_by_the_site(client, project):
    def ancestors(name):
        policy = client.get(reverse(name, args=[project.pk]))["Content-Security-Policy"]
        return policy.rpartition("frame-ancestors ")[2]

    assert (ancestors("flows_aside"), ancestors("flows_new")) == ("'self'", "'none'")


def test_a_new_project_does_not_take_its_firm_from_an_example(client, staffed):
    own = sample("weir")
    staffed(own | {"title_block": own["title_block"] | {"firm": "Studio di prova"}})
    staffed(example("isili"))
    assert typed(client.get(reverse("new_project")))["firm"] == "Studio di prova"
