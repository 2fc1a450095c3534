from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calculations.examples import example
from projects.checklists import services
from projects.checklists.standing import standing_of
from projects.inbox.entries import entries_for
from projects.refusals import Refused
from tests.projects.checklists.steps import HIGHEST_VELOCITY, PUMP_HEAD, answer, item, set_flow
from tests.projects.helpers import html, submit, text, typed, work


def test_a_project_is_offered_the_lists_that_fit_its_works(client, dego):
    page = html(client.get(reverse("checklists", args=[dego.pk])))
    assert page.xpath("//button[@name='code'][not(ancestor::details)]/@value") == ["MD LG007B"]
    assert len(page.xpath("//details//button[@name='code']")) == 7


def test_an_item_answers_itself_and_links_to_its_evidence(client, project, checklist):
    assert item(checklist, HIGHEST_VELOCITY).value == "yes"
    row = html(client.get(checklist.get_absolute_url())).get_element_by_id("item-7")
    assert row.xpath(".//a/@href") == [project.calculations.get().get_absolute_url()]


def test_it_reopens_while_stale_and_answers_again_once_recomputed(client, project, checklist):
    set_flow(client, project, "190", solve=False)
    assert [item(checklist, n).value for n in (HIGHEST_VELOCITY, PUMP_HEAD)] == ["", ""]
    work()
    assert [item(checklist, n).value for n in (HIGHEST_VELOCITY, PUMP_HEAD)] == ["yes", "yes"]


@pytest.mark.parametrize(("flow", "state"), [("900", "failed"), ("90000", "error")])
def test_it_stays_open_and_takes_no_yes_while_its_calculation_fails(
    client, project, checklist, engineer, flow, state
):
    set_flow(client, project, flow)
    shown = item(checklist, HIGHEST_VELOCITY)
    assert (shown.value, [proof.state for proof in shown.proofs]) == ("", [state])
    with pytest.raises(Refused, match="cannot be “yes”"):
        answer(engineer, checklist, HIGHEST_VELOCITY, value="yes")


def test_a_no_needs_a_note_and_holds_only_for_the_result_that_was_seen(
    client, project, checklist, engineer
):
    set_flow(client, project, "900")
    with pytest.raises(Refused, match="Say why"):
        answer(engineer, checklist, HIGHEST_VELOCITY, value="no")
    answer(engineer, checklist, HIGHEST_VELOCITY, value="no", note="Brief.")
    assert item(checklist, HIGHEST_VELOCITY).value == "no"
    set_flow(client, project, "1000")
    assert item(checklist, HIGHEST_VELOCITY).value == ""


def test_a_freeboard_checked_in_one_tank_of_eight_waits_for_a_person(client, staffed, manager):
    dego = example("dego")
    dego["plant_units"][0]["wall_top"] = 108
    checklist = services.start(manager, staffed(dego), "MD LG007B")
    (shown,) = (e for e in standing_of(checklist).items if e.item.evidence == "plant_freeboard")
    assert (shown.value, {proof.state for proof in shown.proofs}) == ("", {"partial"})
    assert "Checked only in part" in text(client.get(checklist.get_absolute_url()))
    answer(manager, checklist, shown.answer.number, value="yes")
    answered = item(checklist, shown.answer.number)
    assert (answered.value, answered.is_by_hand) == ("yes", True)


def test_deleting_its_calculation_reopens_it(client, project, checklist):
    client.post(project.calculations.get().delete_url)
    assert item(checklist, PUMP_HEAD).value == ""


def test_two_people_save_different_items_from_one_page(client, client_of, checklist, reviewer):
    url = checklist.get_absolute_url()
    mine = typed(client.get(url))
    submit(client_of(reviewer), url, {"item2-value": "yes", "item3-note": "One\r\ntwo"})
    client.post(url, mine | {"item3-value": "yes", "action": "save"})
    assert [item(checklist, n).value for n in (2, 3)] == ["yes", "yes"]
    assert item(checklist, 3).answer.note == "One\ntwo"


def test_a_note_that_another_changed_is_replaced_only_at_the_second_try(
    client, checklist, reviewer
):
    url = checklist.get_absolute_url()
    mine = typed(client.get(url)) | {"item2-note": "Mine", "item3-value": "yes", "action": "save"}
    answer(reviewer, checklist, 2, note="Theirs")
    refused = client.post(url, mine)
    assert "changed in the meantime" in text(refused)
    assert (item(checklist, 2).answer.note, item(checklist, 3).value) == ("Theirs", "yes")
    client.post(url, typed(refused) | {"action": "save"})
    assert item(checklist, 2).answer.note == "Mine"


def test_the_manager_assigns_an_item_which_then_waits_in_an_inbox(
    client_of, checklist, manager, engineer
):
    due = {"item2-assignee": engineer.pk, "item2-due": "2020-01-31"}
    submit(client_of(manager), checklist.get_absolute_url(), due)
    ((task, day),) = ((entry.task, entry.day) for entry in entries_for(engineer))
    assert (task, day) == ("Overdue item", date(2020, 1, 31))
    answer(engineer, checklist, 2, value="yes")
    assert entries_for(engineer) == []


def test_only_the_manager_moves_a_due_date_and_only_members_hold_items(
    checklist, engineer, manager, outsider
):
    with pytest.raises(PermissionDenied):
        answer(engineer, checklist, 2, due=date(2030, 1, 1))
    with pytest.raises(Refused, match="member"):
        answer(manager, checklist, 2, assignee=outsider)


def test_an_attachment_comes_back_whole_and_only_as_a_download(client, project, checklist):
    url, page = checklist.get_absolute_url(), b"<script>alert(1)</script>"
    submit(client, url, {"item2-file": SimpleUploadedFile("rilievo è.html", page, "text/html")})
    (link,) = html(client.get(url)).xpath("//a[.='rilievo è.html']/@href")
    response = client.get(link)
    assert (response.getvalue(), response["Content-Type"]) == (page, "application/octet-stream")
    assert response["Content-Disposition"].startswith("attachment")
    submit(client, url, {"detach": link.split("/")[-2]})
    assert client.get(link).status_code == 404


def test_a_file_past_the_limit_is_refused(checklist, engineer):
    with pytest.raises(Refused, match="larger than 20 MB"):
        services.attach(engineer, checklist.answers.first(), "a", bytes(20 * 2**20 + 1))


def test_the_history_says_what_an_answer_was(client, project, checklist, engineer):
    answer(engineer, checklist, 2, value="yes")
    answer(engineer, checklist, 2, value="not_applicable")
    page = text(client.get(reverse("history", args=[project.pk])))
    assert "changed the item MD LG007B.2 Outcome Yes → Not applicable" in page


def test_the_open_items_are_assigned_at_once(client_of, checklist, manager, engineer):
    assignment = {"action": "assign", "assignee": engineer.pk, "due": "2031-05-06"}
    client_of(manager).post(checklist.get_absolute_url(), assignment)
    client_of(manager).post(checklist.get_absolute_url(), {"action": "assign", "due": "2031-06-07"})
    opened, settled = item(checklist, 2).answer, item(checklist, PUMP_HEAD).answer
    assert (opened.assignee, opened.due) == (engineer, date(2031, 6, 7))
    assert (settled.assignee, settled.due) == (None, None)
