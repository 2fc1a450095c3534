import random
import re

import pytest

from calculations.audit.comparison import compare
from calculations.project.file import load
from calculations.project.links import extract
from calculations.sheet.units import UNITS
from tests.calculations.audit.declaring import audited, bend, declaring, lifting, through, value
from tests.calculations.builders import (
    MAXIMUM,
    MEAN,
    at,
    every_project,
    profile,
    pumping,
    refused,
    said,
    segment,
    sheets,
    solved,
    unit,
)


def pond(level):
    return profile([at("T")], units=[unit("T")], receiving_level=level)


@pytest.mark.parametrize(
    ("printed", "unit", "verdict"),
    [
        ("10", "m", "agrees"),
        ("10.0", "m", "within_tolerance"),  # 0.15 off, and 0.05 + 0.1015 allowed
        ("10.00", "m", "discrepancy"),
        ("10.2", "m", "agrees"),
        ("10.25", "m", "within_tolerance"),
        ("10.26", "m", "discrepancy"),
        ("1015", "cm", "agrees"),
        ("1.0E+3", "cm", "agrees"),
        ("1000", "cm", "discrepancy"),
    ],
)
def test_the_printed_digits_and_one_per_cent_set_the_verdict(printed, unit, verdict):
    (finding,) = lifting(10.15, value("static_lift", printed, unit)).findings
    assert finding.verdict == verdict


@pytest.mark.parametrize(
    ("level", "verdict"),
    [(104.235, "agrees"), (104.245, "within_tolerance"), (104.246, "discrepancy")],
)
def test_a_level_is_allowed_a_centimetre_and_no_percentage(level, verdict):
    (finding,) = audited(pond(level), value("upstream_level", "104.23")).findings
    assert finding.verdict == verdict


def test_a_project_sets_its_own_tolerances():
    assert lifting(10, value("head", "10.40"), tolerance="5 %").is_clean
    assert not lifting(10, value("head", "10.01"), tolerance=0).is_clean
    assert audited(pond(100), value("upstream_level", "100.04"), level_tolerance="5 cm").is_clean


def test_discrepancies_go_by_size_with_a_centimetre_of_level_as_one_per_cent():
    values = [value("flow", "103.0", "L/s"), value("upstream_level", "99.95")]
    values += [value("flow", "92.0", "L/s"), value("fall", "0.20")]
    found = audited(pond(100), *values).discrepancies
    assert [said(each.deviation) for each in found] == ["+0.200 m", "−8.0%", "−5.0 cm", "+3.0%"]


@pytest.mark.parametrize(
    ("declared", "reason"),
    [
        (value("head", "5", calculation="gone"), "calculation no longer exists"),
        (value("lost", "5"), "no longer gives this result"),
        (value("head", "5", scenario="gone"), "in the scenario “gone”"),
        (value("head", "5"), "several scenarios"),
        (value("head", "5", "L/s", scenario="max"), "does not fit the result, which is 5.00 m"),
    ],
)
def test_a_value_with_no_result_is_kept_with_the_reason(declared, reason):
    comparison = audited(pumping(cases=[MEAN, MAXIMUM]), declared)
    (lone,) = comparison.uncompared
    assert reason in said(lone.reason)
    assert not comparison.is_clean


@pytest.mark.parametrize(
    ("change", "field", "cause"),
    [
        ({"printed": 44.0}, "printed", "as text"),
        ({"printed": "1,250"}, "printed", "write 1250 or 1.250"),
        ({"printed": "44 m"}, "printed", "field of its own"),
        ({"printed": "1e99"}, "printed", "more than 12 digits"),
        ({"printed": "nan"}, "printed", "not a number"),
        ({"unit": "ft"}, "unit", "not a known unit"),
    ],
)
def test_a_bad_value_is_refused_with_its_cause(change, field, cause):
    place, message = refused(load, declaring(pumping(), value("head", "5") | change))
    assert place == f"audit.declared[0].{field}"
    assert cause in message


def test_a_discrepancy_changes_no_sheet_and_no_runs_inputs():
    plain, declared = through(), declaring(through(), value("head", "99"), tolerance=0)
    assert extract(load(declared), "c") == extract(load(plain), "c")
    assert solved(declared) == solved(plain)


def test_equal_rows_of_a_run_differ_in_name_and_label_and_add_up_to_its_loss():
    twin = segment(fittings=[bend(45), bend(45), "gate_valve"])
    document = through(twin, twin)
    document["pipe_runs"][0]["sludge_factor"] = 1.5
    sheet = solved(document)
    details = [each for each in sheet.results if each.detail]
    assert len({each.name for each in details}) == len(details)
    assert len({said(each.label) for each in details}) == len(details)
    single = [each for each in details if not each.name.endswith(("loss", "velocity"))]
    assert len(single) == 9
    assert sum(each.amount.value for each in single) == pytest.approx(sheet.value("losses"))


@every_project
def test_our_own_figures_agree_in_any_unit_and_to_any_digits(document):
    chance, found, values = random.Random(1), sheets(document).values(), []
    for sheet in found:
        for result in sheet.results:
            base = UNITS[result.amount.unit].base
            shown = chance.choice([each for each in UNITS.values() if each.base == base])
            number = shown.from_base(result.amount.value)
            if abs(number) < 1e7:
                printed = f"{number:.{chance.randint(0, 4)}f}"
                place = {"calculation": sheet.calculation, "scenario": result.scenario}
                values.append(value(result.name, printed, shown.symbol, **place))
    comparison = compare(load(declaring(document, *values)), found)
    assert comparison.tally["agrees"] == len(values) > 0


@every_project
def test_a_result_labelled_as_a_level_is_named_as_one(document):
    """Or it would be allowed 1% of its height above the datum. See `Result.is_level`."""
    for sheet in sheets(document).values():
        for result in sheet.results:
            if result.amount.unit == "m" and not result.detail:
                is_level = re.search(r"(?i)\b(level|invert)\b", result.label.id.partition(",")[0])
                assert result.is_level or not is_level, result.name
