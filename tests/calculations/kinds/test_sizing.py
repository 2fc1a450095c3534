import pytest

from calculations.kinds.common.sizing import smallest_passing
from calculations.project.file import load
from calculations.sheet.errors import refusal
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import METRES, verbatim
from calculations.tables.catalogue import SERIES
from tests.calculations.builders import (
    MAXIMUM,
    MEAN,
    by_scenario,
    checks,
    prose,
    reference_loss,
    refused,
    run,
    said,
    segment,
    solved,
)
from tests.calculations.mains import bought, main, points

PIPES = SERIES["PE-SDR17"].pipes


def sized(*runs, pipes="PE-SDR17", **rest):
    pipes = {"series": pipes} if isinstance(pipes, str) else pipes
    return main(*runs, solve_for="diameter", pipes=pipes, **rest)


def at_least(*bores):
    def verify(sheet, pipe):
        for bore in bores:
            sheet.check(verbatim("Bore"), METRES(pipe.bore), "minimum", bore, DESIGNER)

    return verify


def test_the_table_ends_at_the_chosen_pipe_and_gives_the_worst_failure_of_the_three_before():
    chosen, table = smallest_passing(PIPES, at_least(0.26, 0.27, 0.25))
    assert chosen.code == "PE-SDR17-315"
    assert [row.style for row in table.rows] == ["plain"] * 3 + ["strong"]
    assert said(table.rows[-2].cells[2]) == "Bore (0.25 m < 0.27 m)"


def test_where_no_pipe_passes_all_are_listed():
    chosen, table = smallest_passing(PIPES, at_least(1))
    assert (chosen, len(table.rows)) == (None, len(PIPES))


def test_a_pipe_that_is_refused_fails_with_the_cause():
    def verify(_sheet, pipe):
        if pipe is PIPES[0]:
            raise refusal(verbatim("Too small"))

    chosen, table = smallest_passing(PIPES, verify)
    assert (chosen, said(table.rows[0].cells[2])) == (PIPES[1], "Too small")


@pytest.mark.parametrize("q", [0.004, 0.02, 0.1, 0.3])
def test_a_main_gets_the_smallest_pipe_within_head_and_velocity_by_fluids(q):
    def passes(pipe):
        return reference_loss(q, pipe.bore, 1000) <= 15 and q / (0.785398 * pipe.bore**2) <= 2.5

    sheet = solved(sized(q=q))
    assert sheet.passed
    assert sheet.value("bore") == next(pipe.bore for pipe in PIPES if passes(pipe))


def test_the_pipe_must_pass_in_every_scenario():
    both = solved(sized(q=by_scenario(mean=0.05, max=0.1), cases=[MEAN, MAXIMUM]))
    assert both.value("bore") == solved(sized(q=0.1)).value("bore")
    assert both.value("bore") > solved(sized(q=0.05)).value("bore")


def test_a_ridge_asks_for_a_larger_pipe_than_the_residual_head_does():
    ridge = run("A", segment(length=1000), profile=points((0, 95), (900, 97), (1000, 70)))
    sheet = solved(sized(ridge))
    assert sheet.value("bore") == next(
        p.bore for p in PIPES if reference_loss(0.1, p.bore, 900) < 3
    )
    assert "Least pressure head" in said(sheet.tables[0].rows[-2].cells[2])


def test_only_the_ticked_runs_are_sized():
    sheet = solved(sized(run("A", segment(length=2000)), run("B"), sized_runs=["B"]))
    expected = reference_loss(0.1, 0.3, 2000) + reference_loss(0.1, sheet.value("bore"))
    assert sheet.value("losses") == pytest.approx(expected)


def test_own_pipes_are_tried_by_rising_bore():
    own = [
        {
            "id": f"P{de}",
            "name": f"P {de}",
            "outer_diameter": de / 1000,
            "wall": 0.01,
            "modulus": 1e9,
        }
        for de in (420, 170, 320)
    ]
    pipes = {"series": "own", "own_pipes": [each["id"] for each in own]}
    assert solved(sized(pipes=pipes) | {"own_pipes": own}).value("bore") == 0.3
    assert "at least one own pipe" in refused(load, sized(pipes="own"))[1]


def test_where_no_pipe_passes_the_nearest_miss_is_shown_failing_and_no_bore_is_given():
    sheet = solved(sized(q=0.7))
    assert "No pipe of the series passes" in prose(sheet)
    assert "DE 630" in prose(sheet)
    assert not checks(sheet, "Highest velocity")[0].passed
    assert "bore" not in {result.name for result in sheet.results}


def test_a_flow_that_no_pipe_can_carry_is_refused():
    place, cause = refused(solved, sized(q=50))
    assert place.endswith("inputs.pipes")
    assert "cannot pass" in cause


def test_a_failing_main_is_told_what_size_of_its_series_would_do():
    sheet = solved(main(run("A", bought("PE-SDR17-200"))))
    assert reference_loss(0.1, 0.2468, 1000) > 15 > reference_loss(0.1, 0.2776, 1000)
    assert "With A in PE100 DE 315 SDR17 PN10, these checks would pass." in prose(sheet)


def test_a_failing_main_is_told_when_no_size_would_do():
    sheet = solved(main(run("A", bought("PE-SDR17-315")), downstream_level=96))
    assert "No size of PE100 SDR17 PN10 for A passes" in prose(sheet)
