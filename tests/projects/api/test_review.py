import pytest

from projects.models import Revision
from tests.projects.api.caller import Caller, Upload, faults, ok
from tests.projects.api.operations import signing
from tests.projects.helpers import work
from tests.projects.review.steps import prepared, state
from tests.projects.signing.files import small_report
from tests.signers import Device

FIRST = "revisions/0/"


def overload(api):
    ok(api.put("flows/q/", api.read("flows/q/") | {"value": "720 m3/h"}))
    work()


def test_a_token_signs_only_with_the_password_and_only_what_was_read(api, engineer, unsigned):
    read = signing(unsigned.printout_id)
    assert [*faults(api.post(FIRST + "submit/", {"printout": read["printout"]}))] == ["password"]
    assert [*faults(api.post(FIRST + "submit/", read | {"password": api.token}))] == ["password"]
    again = prepared(engineer, unsigned.project)
    assert "prepared again" in faults(api.post(FIRST + "submit/", read), "refused")[""]
    assert state(again) == "unsigned"
    signed = ok(api.post(FIRST + "submit/", signing(again.printout_id)))
    assert [each["name"] for each in signed["signatures"]] == ["Test Engineer"]


def test_a_failed_check_must_be_justified_and_its_justification_accepted(
    api, api_of, engineer, reviewer, project
):
    overload(api)
    (key,) = (each["key"] for each in api.listed("shortfalls/"))
    assert [*faults(api.post("revisions/", {"description": "A"}))] == [f"justifications.{key}"]
    assert [*faults(api.post("revisions/", {"description": "A" * 81}))] == ["description"]
    made = ok(api.post("revisions/", {"description": "A", "justifications": {key: "Rare."}}))
    assert (made["shortfalls"][0]["justification"], made["printout"]["state"]) == (
        "Rare.",
        "queued",
    )
    assert api.get(FIRST + "pdf/").status_code == 404
    read, approver = signing(prepared(engineer, project).printout_id), api_of(reviewer)
    ok(api.post(FIRST + "submit/", read))
    assert [*faults(approver.post(FIRST + "approve/", read))] == ["accepted"]
    assert ok(approver.post(FIRST + "approve/", read | {"accepted": [key]}))["state"] == "approved"
    assert api.get(FIRST + "pdf/").getvalue() == Revision.objects.get().pdf


def test_a_verifier_comes_before_the_approver_where_the_rules_say_so(
    api, api_of, engineer, reviewer, second_reviewer, manager, project
):
    ok(api_of(manager).put("rules/", {"needs_verification": True, "needs_checklists": False}))
    read = signing(prepared(engineer, project).printout_id)
    assert ok(api.post(FIRST + "submit/", read))["next_signer"] == "verifier"
    assert [each["task"] for each in Caller(reviewer).listed("inbox/")] == ["To verify"]
    assert faults(api_of(reviewer).post(FIRST + "approve/", read), "refused")
    ok(api_of(reviewer).post(FIRST + "verify/", read))
    approved = ok(api_of(second_reviewer).post(FIRST + "approve/", read))
    assert [each["signer"] for each in approved["signatures"]] == ["author", "verifier", "approver"]


def test_after_a_return_the_next_revision_says_what_changed(
    api, api_of, engineer, reviewer, submitted
):
    assert [*faults(api_of(reviewer).post(FIRST + "return/", {"reason": " "}))] == ["reason"]
    ok(api_of(reviewer).post(FIRST + "return/", {"reason": "Too little flow."}))
    frozen = api.read(FIRST + "calculations/sollevamento/outcome/")
    overload(api)
    assert api.read(FIRST)["is_outdated"]
    assert api.read(FIRST + "calculations/sollevamento/outcome/") == frozen
    assert api.read(FIRST + "file/")["flows"][0]["value"] == "180 m3/h"
    prepared(engineer, submitted.project)
    changes = api.read("revisions/1/changes/")
    assert changes["since"] == 0
    assert [(each["before"][:3], each["after"][:3]) for each in changes["inputs"]] == [
        ("180", "720")
    ]
    (flow,) = (each for each in changes["results"] if each["result"]["name"] == "pump_flow")
    assert (flow["before"], flow["after"]) == pytest.approx((0.025, 0.1))
    (verdict,) = changes["verdicts"]
    assert (verdict["before"]["passed"], verdict["after"]["passed"]) == (True, False)


def test_a_comment_is_answered_and_resolved(api, api_of, engineer, reviewer, submitted):
    critic = api_of(reviewer)
    assert [*faults(critic.post(FIRST + "comments/", {"chapter": "x", "text": "?"}))] == ["chapter"]
    chapter = critic.listed(FIRST + "chapters/")[-2]["key"]
    thread = ok(critic.post(FIRST + "comments/", {"chapter": chapter, "text": "Why two pumps?"}))
    assert Caller(engineer).listed("inbox/")[0]["url"].endswith(f"#comment-{thread['id']}")
    ok(api.post(f"comments/{thread['id']}/answers/", {"text": "One is a spare."}))
    ok(critic.post(f"comments/{thread['id']}/resolve/"))
    (listed,) = api.listed(FIRST + "comments/")
    assert [each["text"] for each in listed["answers"]] == ["One is a spare."]
    assert (listed["chapter"], listed["resolved_by"]["username"]) == (chapter, "reviewer")


def test_a_file_signed_with_ones_own_device_is_kept_and_can_be_checked(
    api, engineer, project, tmp_path
):
    revision = prepared(engineer, project, small_report())
    ok(api.post(FIRST + "submit/", signing(revision.printout_id)))
    as_submitted = api.get(FIRST + "pdf/").getvalue()
    assert (
        "no new signature"
        in faults(api.post(FIRST + "signed-files/", Upload(as_submitted)))["file"]
    )
    envelope = Device(tmp_path, "Card").cms(as_submitted)
    kept = ok(api.post(FIRST + "signed-files/", Upload(envelope)))
    assert api.listed(FIRST + "signed-files/") == [kept]
    assert api.get(f"{FIRST}signed-files/{kept['id']}/").getvalue() == envelope
    asked = ok(api.post("/api/v1/verifications/", Upload(envelope)))
    work()
    found = api.read(f"/api/v1/verifications/{asked['id']}/")["inspection"]
    assert [each["signer"]["name"] for each in found["signatures"]] == ["Test Engineer", "Card"]
    assert (found["is_intact_and_signed"], found["is_trusted"]) == (True, False)
