import random

import pytest
from django.urls import reverse

from calculations.examples import NAMES, example, sample
from calculations.kinds.registry import KINDS
from calculations.project.file import load
from calculations.project.model import COLLECTIONS
from projects.design.models import parts_of
from tests.projects.helpers import errors, html, stored, submit, text, typed, work

DOCUMENTS = {name: example(name) for name in NAMES} | {kind: sample(kind) for kind in KINDS}


@pytest.fixture
def pipe(project):
    return project.pipe_runs.get().get_absolute_url()


def segment(project):
    return load(stored(project)).pipe_runs[0].segments[0]


@pytest.mark.parametrize("language", ["it", "en"])
@pytest.mark.parametrize("name", DOCUMENTS)
def test_opening_and_saving_every_form_changes_nothing(client, staffed, name, language):
    project = staffed(DOCUMENTS[name])
    client.cookies["django_language"] = language
    pages = [reverse(page, args=[project.pk]) for page in ("title_block", "conventions", "report")]
    pages += [part.get_absolute_url() for each in COLLECTIONS for part in parts_of(project, each)]
    for url in pages:
        assert submit(client, url).status_code == 302, url
    assert load(stored(project)).model_dump() == load(DOCUMENTS[name]).model_dump()


@pytest.mark.parametrize(
    ("written", "metres"),
    [
        ("0,3", 0.3),
        ("0.3", 0.3),
        ("1 250", 1250),
        ("1.250,5", 1250.5),
        ("1,250", 1.25),
        ("2 km", 2000),
    ],
)
def test_a_number_is_read_as_italians_write_it(client, project, pipe, written, metres):
    client.cookies["django_language"] = "it"
    submit(client, pipe, {"segments.0.length": written})
    assert segment(project).length == metres


@pytest.mark.parametrize(("language", "written"), [("it", "1.250"), ("en", "1,250")])
def test_a_number_with_two_readings_is_asked_about(client, project, pipe, language, written):
    client.cookies["django_language"] = language
    error = errors(submit(client, pipe, {"segments.0.length": written}))["segments.0.length"]
    assert "1250" in error
    assert segment(project).length == 120


@pytest.mark.parametrize(
    ("name", "written", "cause"),
    [
        ("segments.0.diameter", "-200", "between 5"),
        ("segments.0.diameter", "NaN", "not a number"),
        ("segments.0.diameter", "1e999", "not a number"),
        ("segments.0.diameter", "", "required"),
        ("segments.0.diameter", "200 kW", "no unit of this field"),
        ("segments.0.material", "", "Pick a material"),
        ("segments.0.fittings.1.angle", "135", "outside the table"),
        ("segments.0.fittings.1.count", "2.5", "whole number"),
        ("id", "two words", "no spaces"),
        ("name", "x" * 121, "120 characters"),
    ],
)
def test_bad_input_is_named_at_its_field_and_all_that_was_typed_stays(
    client, project, pipe, name, written, cause
):
    before, changes = stored(project), {"segments.0.name": "typed, not saved", name: written}
    response = submit(client, pipe, changes)
    assert list(errors(response)) == [name]
    assert cause in errors(response)[name]
    assert changes.items() <= typed(response).items()
    assert stored(project) == before


def test_a_flow_keeps_the_unit_that_it_was_typed_in(client, project):
    url = project.flows.get().get_absolute_url()
    submit(client, url, {"value": "0.25", "value:unit": "m³/s"})
    assert stored(project)["flows"][0]["value"] == "0.25 m3/s"
    assert {"value": "0.25", "value:unit": "m³/s"}.items() <= typed(client.get(url)).items()


@pytest.mark.parametrize(
    ("action", "types"),
    [
        ("up:segments.0.fittings:1", ["bend", "check_and_gate", "outlet_sharp"]),
        ("down:segments.0.fittings:1", ["check_and_gate", "outlet_sharp", "bend"]),
        ("copy:segments.0.fittings:1", ["check_and_gate", "bend", "bend", "outlet_sharp"]),
        ("remove:segments.0.fittings:0", ["bend", "outlet_sharp"]),
        ("remove:segments.0.fittings:9", ["check_and_gate", "bend", "outlet_sharp"]),
    ],
)
def test_rows_move_with_what_was_typed_in_them(client, project, pipe, action, types):
    moved = submit(client, pipe, {"segments.0.fittings.1.angle": "60"}, action)
    assert segment(project).fittings[1].angle == 90
    client.post(pipe, typed(moved))
    fittings = segment(project).fittings
    assert [fitting.type for fitting in fittings] == types
    assert {fitting.angle for fitting in fittings if fitting.type == "bend"} == {60}


def test_a_fitting_shows_only_the_fields_of_its_type(client, pipe):
    fields = typed(
        submit(client, pipe, {"segments.0.fittings.1.type": "tee_joining_90"}, "reshape")
    )
    assert "segments.0.fittings.1.flow_ratio" in fields
    assert "segments.0.fittings.1.angle" not in fields


def test_a_value_can_be_set_by_scenario(client, project):
    submit(client, reverse("scenarios_new", args=[project.pk]), {"id": "min", "name": "Night"})
    url = project.flows.get().get_absolute_url()
    fields = typed(submit(client, url, {"value:mode": "scenarios"}, "reshape"))
    client.post(url, fields | {"value:in:min": "36"})
    assert stored(project)["flows"][0]["value"] == {
        "scenarios": {"max": "180 m3/h", "min": "36 m3/h"}
    }


def test_a_reference_to_nothing_is_named_at_its_field(client, project):
    url = project.calculations.get().get_absolute_url()
    assert "does not exist" in errors(submit(client, url, {"inputs.flow": "gone"}))["inputs.flow"]


def test_a_cycle_of_flows_is_named_at_the_field_that_closes_it(client, dego):
    url = dego.flows.get(code="q_max").get_absolute_url()
    fields = typed(submit(client, url, action="add:terms:one")) | {"terms.0.flow": "q_tot"}
    assert "q_max → q_tot → q_max" in errors(client.post(url, fields))["terms.0.flow"]


def test_a_stale_save_is_refused_once_and_keeps_what_was_typed(client, project, pipe):
    opened_earlier = typed(client.get(pipe)) | {"segments.0.length": "300"}
    submit(client, pipe, {"segments.0.length": "200"})
    refused = client.post(pipe, opened_earlier)
    assert "Someone changed this" in text(refused)
    assert segment(project).length == 200
    client.post(pipe, typed(refused))
    assert segment(project).length == 300


def test_a_copy_starts_from_the_original_with_a_free_code(client, project):
    fields = typed(client.get(reverse("pipe_runs_new", args=[project.pk]), {"copy": "M"}))
    assert (fields["id"], fields["segments.0.diameter"]) == ("T1", "200")


def test_users_text_stays_text_in_the_pages(client, project, pipe):
    hostile = '<script>alert(1)</script>"><img src=x onerror=y> {pipe} {{ 7|add:7 }}'
    submit(client, pipe, {"name": hostile, "segments.0.name": hostile})
    work()
    lists = [reverse(name, args=[project.pk]) for name in ("pipe_runs", "overview")]
    for url in [pipe, project.calculations.get().get_absolute_url(), *lists]:
        response = client.get(url)
        assert hostile in text(response)
        assert not html(response).xpath("//img[@onerror] | //script[not(@src)]")


def test_no_tampered_form_gives_a_server_error(client, dego):
    generator = random.Random(2)
    junk = ["", "-1", "0", "1e308", "9" * 400, "\x00", "a b", "<", "rows", "result", "scenarios"]
    junk += ["parallel", "q_tot", "profilo nothing", "profilo flow", "1e-300"]
    actions = ["save", "preview", "reshape", "add:inputs.chain:x", "up:segments:-1", "copy::", ":"]
    parts = [part for each in COLLECTIONS for part in parts_of(dego, each)]
    forms = {part.get_absolute_url(): typed(client.get(part.get_absolute_url())) for part in parts}
    for url in generator.choices(list(forms), k=120):
        fields = dict(forms[url], action=generator.choice([*actions, "save", "preview"]))
        for name in generator.sample(sorted(set(fields) - {"action"}), 2):
            fields[name] = generator.choice(junk)
        del fields[generator.choice(sorted(fields))]
        assert client.post(url, fields).status_code in (200, 302)
    work()
    assert not dego.calculations.filter(run__state="crashed").exists()


def test_what_was_typed_in_one_mode_is_there_on_coming_back_to_it(client, staffed):
    url = staffed(sample("plant_profile")).flows.get(code="q").get_absolute_url()
    fixed = typed(submit(client, url, {"value:mode": "fixed"}, "reshape"))
    back = typed(client.post(url, fixed | {"value:mode": "scenarios", "action": "reshape"}))
    assert (back["value:in:media"], back["value:in:max"]) == ("240", "720")


def test_an_error_in_one_scenario_names_and_marks_that_one(client, staffed):
    url = staffed(sample("plant_profile")).flows.get(code="q").get_absolute_url()
    found = errors(submit(client, url, {"value:in:max": "-4"}))
    assert list(found) == ["value:in:max"]
    assert found["value:in:max"].startswith("Portata massima: Must be between")


def test_an_optional_level_is_not_erased_by_a_source_that_was_never_picked(client, dego):
    url = dego.calculations.get(code="profilo").get_absolute_url()
    response = submit(client, url, {"inputs.receiving_level:mode": "result"})
    assert "Pick a result" in errors(response)["inputs.receiving_level:result"]
