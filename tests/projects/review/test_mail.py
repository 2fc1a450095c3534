from datetime import timedelta

from django.utils import timezone

from calculations.examples import sample
from projects.models import Mail
from projects.review import services
from tests import servers
from tests.projects.helpers import PASSWORD
from tests.projects.review.steps import issued, state


def test_submission_return_and_approval_reach_those_concerned(mailbox, project, engineer, reviewer):
    first = issued(engineer, project)
    (asked,) = mailbox().items()
    assert asked[0] == "reviewer"
    assert f"https://hydroweb.example.org{first.get_absolute_url()}" in asked[1].get_content()

    services.send_back(reviewer, first, "ε <troppo> bassa & l’altro")
    returned = mailbox()
    assert set(returned) == {"engineer", "manager"}
    assert "ε <troppo> bassa & l’altro" in returned["engineer"].get_content()

    second = issued(engineer, project)
    mailbox()
    services.approve(reviewer, second, PASSWORD)
    assert {to: mail["Subject"][-17:] for to, mail in mailbox().items()} == {
        "engineer": "rev. 1: Approvata",
        "manager": "rev. 1: Approvata",
    }


def test_a_line_break_in_the_title_makes_no_header(mailbox, staffed, engineer):
    title = {"title_block": {"title": "A\r\nBcc: x@example.org"}}
    issued(engineer, staffed(sample("pump_head") | title))
    mail = mailbox()["reviewer"]
    assert (mail["Subject"].startswith("A Bcc: x@"), mail["Bcc"]) == (True, None)


def test_while_the_mail_server_is_down_the_review_goes_on_and_the_mail_waits(
    mailbox, settings, project, engineer
):
    port = settings.EMAIL_PORT
    with servers.smtp() as (settings.EMAIL_PORT, _nothing):
        pass
    assert state(issued(engineer, project)) == "submitted"
    assert not mailbox()
    assert Mail.objects.get(state="queued").heard_at > timezone.now() + timedelta(minutes=4)
    settings.EMAIL_PORT = port
    assert not mailbox(), "a spare copy of the task does not use up an attempt"
    Mail.objects.update(heard_at=timezone.now())
    assert set(mailbox()) == {"reviewer"}


def test_without_smtp_nothing_is_queued(submitted):
    assert not Mail.objects.exists()
