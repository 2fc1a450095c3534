from itertools import pairwise

import pytest
from scipy.integrate import solve_ivp

from calculations.hydraulics.buried_pipes import is_narrow_trench
from calculations.project.file import new_document
from tests.calculations.builders import MAXIMUM, calculation, refused, said, solved

MANTA = {
    "outer_diameter": "184 mm",
    "ring_stiffness": "16 kN/m2",
    "cover": 1,
    "trench_width": 0.8,
    "unit_weight": "15 kN/m3",
}
# Manta's summary table, in %: for covers of 1 to 6 m, from dumped to highly compacted fill.
PRINTED = {
    "damp_sand": "4.36 2.49 1.34 0.76  4.71 2.69 1.45 0.82  6.11 3.49 1.88 1.06 "
    "7.73 4.41 2.38 1.34  9.42 5.38 2.90 1.64  11.16 6.38 3.43 1.94",
    "clayey_sand": "5.11 3.57 2.55 1.37  5.63 3.94 2.81 1.51  7.35 5.14 3.67 1.98 "
    "9.32 6.52 4.66 2.51  11.38 7.96 5.69 3.06  13.49 9.44 6.74 3.63",
    "dry_earth": "4.99 3.49 2.49 1.34  5.38 3.77 2.69 1.45  6.98 4.89 3.49 1.88 "
    "8.83 6.18 4.41 2.38  10.77 7.54 5.38 2.90  12.76 8.93 6.38 3.43",
    "damp_earth": "4.68 2.67 1.44 0.81  5.35 3.05 1.64 0.93  7.06 4.04 2.17 1.23 "
    "9.00 5.14 2.77 1.56  11.02 6.30 3.39 1.92  13.08 7.47 4.02 2.27",
}


def buried(**rest):
    inputs = MANTA | rest
    return new_document(
        "Test", scenarios=[MAXIMUM], calculations=[calculation("c", "buried_pipe", **inputs)]
    )


def figure(sheet, label):
    return next(row.cells[2].value for row in sheet.tables[0].rows if said(row.cells[0]) == label)


@pytest.mark.parametrize(
    ("label", "printed", "last_digit"),
    [
        ("Coefficient of active earth pressure", 0.333, 0.001),
        ("Friction on the trench walls", 0.58, 0.01),
        ("Coefficient of static load", 0.992, 0.001),
        ("Static load", 2760, 1),
        ("Dynamic coefficient", 1.3, 0.1),
        ("Stress from traffic", 18484, 1),
        ("Dynamic load", 4421, 1),
        ("Total load", 7181, 1),
        ("Change of diameter", 0.00235, 1e-5),
        ("Relative deflection", 0.01276, 1e-5),
    ],
)
def test_the_annex_of_manta_is_met_to_its_last_digit(label, printed, last_digit):
    assert figure(solved(buried()), label) == pytest.approx(printed, abs=0.501 * last_digit)


def test_the_study_gives_all_96_deflections_of_manta():
    rows = [row.cells for row in solved(buried()).tables[1].rows if row.style != "heading"]
    found = [f"{100 * cell.value:.2f}" for cells in rows for cell in cells[2:8]]
    by_row = [text.split()[degree::4] for text in PRINTED.values() for degree in range(4)]
    assert found == [cell for row in by_row for cell in row]
    assert len(found) == 96
    assert [said(rows[at][-1]) for at in (0, 1, 3, 4)] == [
        "H = 1–2 m",
        "H = 1–4 m",
        "at every cover",
        "at no cover",
    ]


def test_a_picked_soil_past_the_limit_fails_the_check():
    sheet = solved(buried(unit_weight=None, soil="clayey_sand", compaction="light", cover=3))
    (check,) = sheet.failed_checks
    assert check.amount.value == pytest.approx(0.0514, abs=5e-5)
    assert "unverified" in said(check.source.citation)


def test_in_a_wide_trench_the_outer_diameter_gives_the_same_percentage_as_the_bore():
    sheet = solved(buried(pipe="PE-SDR11-225", outer_diameter=None))
    assert sheet.value("deflection") == pytest.approx(0.01276, abs=5e-6)
    assert sheet.value("earth_load") == pytest.approx(15e3 * 0.225)


@pytest.mark.parametrize(
    ("width", "cover", "narrow"),
    [(0.4, 0.6, True), (0.4, 0.59, False), (0.5, 1.75, True), (0.5, 1.7, False), (0.6, 9, False)],
)
def test_a_trench_is_narrow_by_its_width_and_its_depth(width, cover, narrow):
    assert is_narrow_trench(width, cover, 0.2) == narrow


def test_the_load_in_a_narrow_trench_balances_weight_and_friction_slice_by_slice():
    thrust, friction, width = 1 / 3, 3**-0.5, 0.35
    slices = solve_ivp(
        lambda _z, stress: 15e3 - 2 * thrust * friction * stress / width, (0, 3), [0], rtol=1e-9
    )
    sheet = solved(buried(trench_width=width, cover=3))
    assert sheet.value("earth_load") == pytest.approx(slices.y[0, -1] * 0.184, rel=1e-6)


def test_groundwater_above_the_crown_adds_its_pressure_and_may_lighten_the_soil():
    wet = {"cover": 3, "water_table": 1, "wheel_load": 0}
    assert solved(buried(**wet)).value("total_load") == pytest.approx(0.184 * (45e3 + 2 * 9810))
    lightened = solved(buried(submerged_weight=9e3, **wet))
    assert lightened.value("total_load") == pytest.approx(0.184 * (15e3 + 2 * 9e3 + 2 * 9810))
    assert solved(buried(water_table=1)).value("water_load") == 0


def test_a_pipe_gives_its_class_or_else_the_stiffness_of_its_wall():
    def stiffness(code):
        sheet = solved(buried(pipe=code, outer_diameter=None, ring_stiffness=None))
        return figure(sheet, "Ring stiffness SN")

    assert stiffness("PVC-SN8-315") == 8000
    # E / (12 (SDR − 1)³)
    assert stiffness("PE-SDR11-225") == pytest.approx(1.2e9 / 12e3, rel=0.01)


def test_a_wider_bedding_gives_less_deflection():
    beddings = ["manta", *(f"spangler_{angle}" for angle in (0, 30, 45, 60, 90, 120, 180))]
    found = [solved(buried(bedding=bedding)).value("deflection") for bedding in beddings]
    assert all(before > after for before, after in pairwise(found))


@pytest.mark.parametrize(
    ("given", "field", "cause"),
    [
        ({"trench_width": 0.1}, "trench_width", "narrower than the pipe"),
        ({"wall_friction_angle": 45}, "wall_friction_angle", "internal friction"),
        ({"ring_stiffness": None}, "ring_stiffness", "Pick a pipe"),
        ({"pipe": "PVC-SN8-200"}, "outer_diameter", "leave this out"),
        ({"ring_stiffness": 100, "soil_modulus": 0}, "ring_stiffness", "flatten"),
    ],
)
def test_bad_input_is_refused_at_its_field(given, field, cause):
    path, message = refused(solved, buried(**given))
    assert path == f"calculations[0].inputs.{field}"
    assert cause in message
