from django.urls import reverse

from projects.models import Run
from tests.projects.helpers import errors, stored, submit, text, work


def pending(project):
    return set(project.calculations.filter(run__state="queued").values_list("code", flat=True))


def test_an_edit_outdates_only_what_depends_on_it(client, dego):
    submit(client, dego.pipe_runs.get(code="RF1").get_absolute_url(), {"segments.1.length": "9"})
    assert pending(dego) == {"fanghi"}


def test_an_edit_reaches_the_calculations_that_borrow_a_result(client, dego):
    submit(client, dego.plant_units.get(code="D.1").get_absolute_url(), {"outlet.crest": "104.55"})
    assert pending(dego) == {"profilo", "profilo_imposto", "mixed_liquor"}
    work()
    assert round(dego.calculations.get(code="mixed_liquor").run.sheet.value("head"), 2) == 3.74


def test_words_of_the_report_and_a_change_of_unit_outdate_nothing(client, project):
    submit(client, reverse("title_block", args=[project.pk]), {"client": "Another"})
    submit(client, project.calculations.get().get_absolute_url(), {"notes": "More text."})
    submit(client, project.flows.get().get_absolute_url(), {"value": "50", "value:unit": "L/s"})
    assert stored(project)["flows"][0]["value"] == "50 L/s"
    assert not pending(project)


def test_the_old_result_is_shown_as_stale_until_the_new_one_comes(client, dego):
    url = dego.calculations.get(code="fanghi").get_absolute_url()
    submit(client, url, {"inputs.delivery_level": "108.2"})
    waiting = text(client.get(url))
    assert "Stale" in waiting
    assert "5.87" in waiting
    work()
    fresh = text(client.get(url))
    assert "Stale" not in fresh
    assert "6.87" in fresh


def test_a_flow_that_cannot_pass_is_named_at_its_field_with_no_old_result(client, dego):
    submit(client, dego.pipe_runs.get(code="RF1").get_absolute_url(), {"segments.1.diameter": "25"})
    work()
    response = client.get(dego.calculations.get(code="fanghi").get_absolute_url())
    assert "cannot pass" in errors(response)["inputs.single_delivery"]
    assert "5.87" not in text(response)


def test_a_preview_is_solved_at_once_and_stores_nothing(client, dego):
    before, runs = stored(dego), Run.objects.count()
    url = dego.calculations.get(code="fanghi").get_absolute_url()
    assert "6.87" in text(submit(client, url, {"inputs.delivery_level": "108.2"}, "preview"))
    assert (stored(dego), Run.objects.count()) == (before, runs)
