"""What becomes of the results of an earlier engine."""

from django.urls import reverse

from calculations.examples import sample
from projects.models import Run
from projects.runs import outdated
from projects.runs.sweep import Sweep
from projects.team.services import set_archived
from tests.projects.helpers import errors, submit, text, work


def upgrade():
    Run.objects.update(engine="0.0.1")
    Sweep().go_round()


def waiting():
    return list(Run.objects.filter(state="queued").values_list("calculation__project", flat=True))


def test_they_are_recomputed_once_a_few_at_a_time_and_the_archived_last(
    staffed, manager, monkeypatch
):
    monkeypatch.setattr(outdated, "MOST_WAITING", 1)
    older, newer, archived = (staffed(sample("pump_head")) for _ in range(3))
    set_archived(manager, archived, True)
    upgrade()
    turns = []
    for _turn in range(4):
        Sweep().go_round()
        turns.append(waiting())
        work()
    assert turns == [[newer.pk], [older.pk], [archived.pk], []]


def test_a_worker_of_another_release_leaves_a_run_alone(project):
    Run.objects.update(engine="9.9.9", state="queued", sheet_data=None)
    work()
    assert waiting() == [project.pk]


def test_a_project_that_the_release_refuses_says_why_once(client, project, caplog):
    flow, calculation = project.flows.get(), project.calculations.get()
    project.flows.update(data=flow.data | {"name": ""})
    upgrade()
    Sweep().go_round()
    assert (caplog.text.count("cannot be computed"), Run.objects.count()) == (1, 2)
    page = text(client.get(reverse("result", args=[project.pk, calculation.pk])))
    assert "This cannot be computed" in page
    assert f"Flow {flow.code} › " in page
    assert client.get(reverse("overview", args=[project.pk])).status_code == 200
    project.flows.update(data=flow.data)
    submit(client, reverse("title_block", args=[project.pk]), {"client": "Any edit"})
    work()
    assert project.calculations.get().run.state == "done"


def test_a_refused_input_of_the_calculation_itself_is_marked_at_its_field(client, project):
    calculation = project.calculations.get()
    del calculation.data["inputs"]["delivery_level"]
    calculation.save()
    upgrade()
    assert list(errors(client.get(calculation.get_absolute_url()))) == ["inputs.delivery_level"]


def test_a_project_that_crashes_the_reader_holds_up_no_other(staffed, monkeypatch):
    def load(document):
        return real(document) if document["flows"] else 1 / 0

    real, sound, odd = outdated.load, staffed(sample("pump_head")), staffed(sample("pump_head"))
    odd.flows.all().delete()
    monkeypatch.setattr(outdated, "load", load)
    upgrade()
    assert (waiting(), odd.calculations.get().run.state) == ([sound.pk], "crashed")
