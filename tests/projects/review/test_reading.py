import pytest
from django.urls import reverse

from calculations.examples import NAMES, example
from projects.review import services
from tests.projects.helpers import html, submit, work
from tests.projects.review.steps import issued, prepared


def test_the_next_revision_shows_what_changed_in_inputs_results_and_verdicts(
    client, project, submitted, engineer, reviewer
):
    services.send_back(reviewer, submitted, "No.")
    submit(client, project.flows.get().get_absolute_url(), {"value": "900"})
    work()
    page = html(client.get(issued(engineer, project).get_absolute_url()))
    changes = " ".join(page.get_element_by_id("changes").text_content().split())
    was, now = (each.printout.content.sheets[0] for each in project.revisions.all())
    heads = [f"{sheet.value('head'):.2f} m" for sheet in (was, now)]
    assert "→ 900 m³/h" in changes
    assert " → ".join(heads) in changes
    assert changes.count("Fails") == changes.count("Passes") == len(now.failed_checks) > 0


def test_the_frozen_calculation_keeps_its_inputs_after_an_edit(client, project, submitted):
    url = reverse("revision_calculation", args=[project.pk, 0, project.calculations.get().code])

    def frozen():
        return html(client.get(url)).find_class("calculation")[0].text_content()

    before = frozen()
    submit(client, project.flows.get().get_absolute_url(), {"value": "987"})
    work()
    assert frozen() == before
    assert all(part.data["name"] in before for part in project.pipe_runs.all())


@pytest.mark.parametrize("name", NAMES)
def test_every_calculation_of_the_examples_opens_frozen(client, staffed, engineer, name):
    project = staffed(example(name))
    for sheet in prepared(engineer, project).printout.content.sheets:
        url = reverse("revision_calculation", args=[project.pk, 0, sheet.calculation])
        assert html(client.get(url)).xpath("//dl[@class='inputs']/dd")


def test_the_reviewer_is_told_of_a_failing_calculation_that_was_left_out(client, staffed, engineer):
    dego = example("dego")
    project = staffed(dego | {"report": {"chapters": [{"calculation": "profilo"}]}})
    page = html(client.get(prepared(engineer, project).get_absolute_url()))
    (told,) = (each.text for each in page.xpath("//p[@class='notice bad'][not(@hidden)]"))
    failing = {each["id"] for each in dego["calculations"] if each["name"] in told}
    assert failing == {"fanghi", "mixed_liquor"}
