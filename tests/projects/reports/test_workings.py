"""How the annex and the summary of checks group what a sheet recorded."""

import pytest
from django.utils import translation

from calculations.hydraulics.balance import total_loss
from calculations.hydraulics.free_surface import bed_fall, invert_downstream, surface_level
from calculations.render.language import language
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import METRES, verbatim
from projects.reports.workings import Annex
from projects.templatetags.sheets import by_scenario


@pytest.fixture
def pen():
    with translation.override("en"):
        yield Recorder()


def finished(pen):
    return pen.finish("code", "Name", "kind", {})


def outline(pen):
    groups = Annex(language("en")).workings(finished(pen)).groups
    return [(group.heading, [line.step.result for line in group.lines]) for group in groups]


def test_a_step_joins_the_earlier_ones_of_its_element(pen):
    for subject, invert in (("A", 10), ("B", 20), ("A", 30)):
        pen.about(subject).apply(surface_level, invert, 1)
    assert outline(pen) == [("A", [11, 31]), ("B", [21])]


def test_no_step_is_printed_before_one_that_it_uses(pen):
    level = 10
    for subject in "ABA":
        level = pen.about(subject).apply(surface_level, level, 1)
    assert outline(pen) == [("A", [11]), ("B", [12]), ("A", [13])]


def test_a_step_made_twice_is_printed_once(pen):
    for _time in range(2):
        pen.about("A").apply(surface_level, 10, 1)
    assert outline(pen) == [("A", [11])]


def test_a_detail_of_several_formulas_becomes_their_heading(pen):
    end = pen.about("A").on("End")
    end.apply(surface_level, end.apply(invert_downstream, 10, end.apply(bed_fall, 0.5, 4)), 1)
    assert outline(pen) == [("A – End", [2, 8, 9])]


def test_the_same_values_are_printed_again_for_another_element(pen):
    for subject in "AB":
        pen.about(subject).apply(surface_level, 10, 1)
    assert outline(pen) == [("A", [11]), ("B", [11])]


def test_a_later_section_cites_the_steps_that_it_shares_and_prints_the_rest(pen):
    annex = Annex(language("en"))
    pen.about("A").apply(surface_level, 10, 1)
    annex.workings(finished(pen))
    pen.about("A").apply(surface_level, 20, 1)
    second = annex.workings(finished(pen))
    assert (second.section, second.shared_with) == (2, [1])
    assert [line.step.result for line in second.groups[0].lines] == [21]


def test_a_sum_of_one_term_is_not_a_step(pen):
    for terms in ([1], [1, 2]):
        pen.about("A").apply(total_loss, terms)
    assert outline(pen) == [("A", [3])]


def test_the_parts_of_an_element_stand_under_its_one_heading(pen):
    for invert, subject in enumerate(("Main", "Main, DN 200", "Main, DN 300", "Main")):
        pen.about(subject).apply(surface_level, invert, 1)
    (group,) = Annex(language("en")).workings(finished(pen)).groups
    assert group.heading == "Main"
    assert [name for name, _steps in group.parts] == ["", "DN 200", "DN 300", "Main"]


def test_checks_go_under_their_scenario_and_none_is_lost(pen):
    for value, scenario in enumerate(("b", None, "a", "b", "unlisted")):
        pen.during(scenario).check(verbatim("x"), METRES(value), "minimum", 0, DESIGNER)
    sheet = pen.finish("code", "Name", "kind", {"a": "Mean", "b": "Peak"})
    groups = by_scenario(sheet.checks, sheet)
    values = [(name, [check.amount.value for check in checks]) for name, checks in groups]
    assert values == [("", [1, 4]), ("Mean", [2]), ("Peak", [0, 3])]
