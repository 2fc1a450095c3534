import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from calculations.design.fields import Quantity
from calculations.project.differences import differences
from calculations.project.file import load
from calculations.project.model import Project
from projects.audit import services
from projects.design.services import delete_part
from projects.forms.choices import Choices
from projects.models import Run
from projects.runs.services import published_results
from tests.projects.helpers import errors, html, stored, submit, text, typed, work

BENDS = "pipe_runs/M/d200/bend-90"


def declared(project):
    return stored(project)["audit"].get("declared", [])


def overview(client, project):
    return text(client.get(reverse("audit", args=[project.pk])))


def test_every_result_has_a_box_one_link_from_its_calculation(client, calculation, url):
    assert url in html(client.get(calculation.get_absolute_url())).xpath("//a/@href")
    assert typed(client.get(url))["result"] == [each.name for each in calculation.run.sheet.results]


@pytest.mark.parametrize("role", ["engineer", "reviewer"])
def test_a_value_is_stored_as_printed_and_recomputes_nothing(
    request, client_of, project, enter, role
):
    user, runs = request.getfixturevalue(role), Run.objects.count()
    response = enter("static_lift", client_of(user), printed="7,50", place=" Tab. 2 ")
    assert response.url.endswith("#value-0")
    assert declared(project) == [
        {"calculation": "sollevamento", "result": "static_lift", "scenario": "max"}
        | {"printed": "7.50", "unit": "m", "place": "Tab. 2"}
    ]
    assert Run.objects.count() == runs
    assert "Tab. 2 7.50 m 7.400 m +1.4%" in overview(client_of(user), project).replace("\xa0", " ")


def test_the_history_tells_who_changed_a_value_from_what_to_what(client, project, enter):
    enter("static_lift", printed="7.50")
    enter("head", printed="9.1")
    enter("static_lift", printed="7.40")
    told = text(client.get(reverse("history", args=[project.pk])))
    assert "Test Engineer changed the declared values of sollevamento" in told
    assert "Static lift: 7.50 m (max) → Static lift: 7.40 m (max)" in told


def test_a_manager_reads_the_audit_but_cannot_change_it(
    client, client_of, manager, project, calculation, url, filled
):
    member = client_of(manager)
    assert not html(member.get(url)).xpath("//input[@name='printed'][not(@disabled)]")
    assert member.post(url, filled(client.get(url), "head", printed="9")).status_code == 403
    for name in ("audit_terms", "issue_audit_report", "discard_declared"):
        assert member.post(reverse(name, args=[project.pk])).status_code == 403
    with pytest.raises(PermissionDenied):
        services.declare(manager, calculation, [])


def test_a_stale_write_is_refused_once_and_loses_nothing(
    client, client_of, reviewer, project, url, enter, filled
):
    opened = client.get(url)
    enter("head", client_of(reviewer), printed="9.1")
    refused = client.post(url, filled(opened, "static_lift", printed="7.4"))
    assert "Someone changed this" in text(refused)
    assert [each["printed"] for each in declared(project)] == ["9.1"]
    client.post(url, typed(refused) | {"action": "save"})
    assert [each["printed"] for each in declared(project)] == ["7.4"]


@pytest.mark.parametrize(
    ("language", "written", "expected"),
    [
        ("it", "3,880", ("3.880", "m")),
        ("it", "1.250,50", ("1250.50", "m")),
        ("en", "−0.040", ("-0.040", "m")),
        ("it", "740 cm", ("740", "cm")),
        ("it", "1,4E+03", ("1.4E+3", "m")),
    ],
)
def test_a_figure_keeps_its_digits_however_it_is_typed(
    client, project, url, enter, language, written, expected
):
    client.cookies["django_language"] = language
    enter("head", printed=written)
    entries = project.history.count()
    assert submit(client, url).status_code == 302
    assert [(each["printed"], each["unit"]) for each in declared(project)] == [expected]
    assert project.history.count() == entries


@pytest.mark.parametrize(
    ("written", "cause"),
    [("3,880", "write 3880 or 3.880"), ("about 4", "not a number"), ("4 L/s", "no unit of this")],
)
def test_an_unreadable_figure_stays_in_its_box_with_the_cause(project, enter, written, cause):
    response = enter("head", printed=written, note="Kept")
    assert cause in errors(response)["printed"]
    assert {written, "Kept"} <= {*typed(response)["printed"], *typed(response)["note"]}
    assert declared(project) == []


def test_a_result_takes_a_second_figure_and_an_emptied_box_removes_one(
    client, project, url, enter, filled
):
    enter("head", printed="9.1")
    longer = enter("head", action="again:max:head")
    client.post(url, filled(longer, "head", printed="9.12"))
    assert [each["printed"] for each in declared(project)] == ["9.1", "9.12"]
    enter("head", printed="")
    assert [each["printed"] for each in declared(project)] == ["9.1"]


def test_values_survive_the_calculations_own_form_and_follow_new_codes(
    client, project, calculation, enter
):
    enter(BENDS, printed="0.50")
    submit(client, calculation.get_absolute_url(), {"id": "pumps"})
    submit(client, project.pipe_runs.get().get_absolute_url(), {"id": "P"})
    assert "being recomputed" in overview(client, project)
    work()
    (value,) = declared(project)
    assert (value["calculation"], value["result"]) == ("pumps", "pipe_runs/P/d200/bend-90")
    assert "1 discrepancy out of 1 declared value" in overview(client, project)


def test_a_value_whose_result_is_gone_is_shown_and_survives_a_save(
    client, project, calculation, url, enter
):
    enter(BENDS, printed="0.50")
    submit(client, calculation.get_absolute_url(), {"inputs.common_delivery": ""})
    work()
    enter("head", printed="7.40")
    assert [each["result"] for each in declared(project)] == [BENDS, "head"]
    for page in (text(client.get(url)), overview(client, project)):
        assert "The calculation no longer gives this result." in page


def test_values_survive_a_save_while_the_calculation_has_an_error(client, project, url, enter):
    enter("head", printed="9.1")
    submit(client, project.flows.get().get_absolute_url(), {"value": "900000"})
    work()
    assert "has an error" in text(client.get(url))
    assert submit(client, url).status_code == 302
    assert len(declared(project)) == 1


def test_the_values_of_a_deleted_calculation_stay_until_they_are_removed(
    client, engineer, project, calculation, enter
):
    discard = reverse("discard_declared", args=[project.pk])
    enter("head", printed="9.1")
    client.post(discard, {"code": "sollevamento"})
    delete_part(engineer, project, calculation)
    assert "The calculation no longer exists." in overview(client, project)
    client.post(discard, {"code": "sollevamento"})
    assert declared(project) == []


def test_a_reviewer_sets_the_tolerance_and_the_values_stay(client_of, reviewer, project, enter):
    member = client_of(reviewer)
    enter("static_lift", printed="7.50")
    submit(member, reverse("audit_terms", args=[project.pk]), {"tolerance": "2", "document": "R.1"})
    assert load(stored(project)).audit.tolerance == 0.02
    assert "No discrepancy out of 1 declared value" in overview(member, project)
    assert "Tolerance 1% → 2%" in text(member.get(reverse("history", args=[project.pk])))


def test_a_change_of_the_audit_can_be_told_between_two_revisions(project, enter):
    before = stored(project)
    enter("head", printed="9.10")
    (change,) = differences(Project, before, stored(project))
    assert "9.10" in repr(change.after)


def test_the_pick_lists_of_forms_offer_no_single_loss(project):
    choices = Choices(stored(project), find_results=lambda: published_results(project))
    ((_heading, options),) = choices.results(Quantity("m", 0, 1))
    assert [label.partition(" · ")[2] for _key, label in options] == [
        "Pump head",
        "Static lift",
        "Total losses",
    ]
