import pytest

from calculations.checklists.evidence import findings_of
from calculations.project.file import load
from tests.calculations.builders import at, profile, solved, unit
from tests.calculations.kinds.sewers import random_network, reach
from tests.calculations.kinds.test_reservoir_outlets import outlets
from tests.calculations.kinds.test_sewer_network import fed, laid
from tests.calculations.kinds.test_sewer_overflow import OUTFALL, overflow


def findings(document):
    return findings_of(load(document).calculations[0].inputs, solved(document))


def lift(capacity):
    pumps = {"type": "lift", "level": 10, "discharge_level": 15, "capacity": capacity}
    return profile([at("L")], units=[unit("L", pumps)])


NARROWING = reach("AB", **laid(10, 9.5)), reach("BC", **laid(9, 8.5, 0.2))
CASES = {
    "surcharged reach": (fed(0.1, *NARROWING), {"sewer_filling", "sewer_highest_velocity"}),
    "backed-up reach": (fed(0.02, NARROWING[0], outlet_level=10), {"sewer_filling"}),
    "surcharged outfall": (
        overflow(outfall=OUTFALL | {"slope": 1e-4}),
        {"overflow_outfall", "overflow_passed_on"},
    ),
    "flooded crest": (
        overflow(outfall=OUTFALL | {"receiving_level": 51}),
        {"overflow_outfall", "overflow_passed_on"},
    ),
    "shallow downpipe": (
        outlets(downpipe={"diameter": 0.4, "mouth": 263.96}, peak_day_flow=0.02),
        {"reservoir_downpipe", "reservoir_crest"},
    ),
    "own clearance": (outlets(overflow={"least_clearance": 0.5}), {"reservoir_windows"}),
    "generous coefficient": (outlets(overflow={"coefficient": 0.6}), {"reservoir_windows"}),
    "small pumps": (lift(0.05), {"pumped_flow", "plant_freeboard"}),
}


@pytest.mark.parametrize("case", CASES)
def test_a_failed_check_tells_against_each_item_that_it_bears_on(case):
    document, expected = CASES[case]
    assert {key for key, each in findings(document).items() if each.failed} == expected


def test_a_check_that_can_only_void_an_item_is_no_evidence_for_it():
    assert "plant_freeboard" not in findings(lift(0.2))


def test_the_check_that_counts_further_failures_goes_with_its_own():
    document = random_network(1, 30, highest_velocity=0.1)
    assert findings(document)["sewer_highest_velocity"][1] == 10 + 1
