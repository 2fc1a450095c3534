"""The drawings are read back with ezdxf, and measured as one would with a ruler."""

import io
import random
import re
from itertools import accumulate, combinations, pairwise

import pytest
from ezdxf import bbox, recover

from calculations.drawings.band import spread
from calculations.drawings.dxf import write_dxf
from calculations.drawings.scales import Scales
from calculations.examples import example, sample
from calculations.render.language import language
from calculations.render.results import Results
from tests.calculations import builders as b
from tests.calculations.builders import ENGLISH, refused, run, segment, sheets
from tests.calculations.kinds import sewers
from tests.calculations.mains import main, points
from tests.calculations.render.test_user_text import with_every_name


class Drawing:
    def __init__(self, document, *scales, speech=ENGLISH, only=None):
        found = [sheet for code, sheet in sheets(document).items() if only in (None, code)]
        results = Results(found, document["title_block"], speech)
        self.file, auditor = recover.read(io.BytesIO(write_dxf(results, Scales(*scales))))
        assert auditor.errors + auditor.fixes == []
        self.space = self.file.modelspace()
        self.texts = [each.plain_text() for each in self.space.query("TEXT")]

    def stated(self, pattern):
        return [float(n) for n in re.search(pattern, "\n".join(self.texts)).groups()]

    def lines(self, layer):
        """In metres, by the scales and the datum that the drawing states."""
        across, up = self.stated(r"lengths 1:(\d+), scale of heights 1:(\d+)")
        (datum,) = self.stated(r"Datum (\S+)")
        return [
            [
                (round(x * across / 1e3, 3), round(datum + y * up / 1e3, 3))
                for x, y in each.vertices()
            ]
            for each in self.space.query(f"LWPOLYLINE[layer=='{layer}']")
            if each[0][0] >= 0  # The key stands to the left.
        ]

    def row(self, title):
        """The cells of the table's row, from left to right."""
        lines = (list(each.vertices()) for each in self.space.query("LWPOLYLINE[layer=='TABLE']"))
        rules = {a[1] for line in lines for a, z in pairwise(line) if a[1] == z[1]}
        texts = [
            (*e.dxf.align_point.vec2, e.plain_text())
            for e in self.space.query("TEXT[layer=='TABLE_TEXTS']")
        ]
        left, level, _text = next(each for each in texts if each[2].startswith(title))
        low, high = max(y for y in rules if y < level), min(y for y in rules if y > level)
        return [text for x, y, text in sorted(texts) if low < y < high and x > left]


HILL = points((0, 90, "P1"), (400, 70, "P2"), (700, 78), (1000, 75, "P4"))


@pytest.mark.parametrize("scales", [(), (5000, 100), (250, 1000)])
def test_a_main_measures_true_at_the_scales_that_it_states(scales):
    drawing = Drawing(main(run("A", segment(length=1000), profile=HILL)), *scales)
    assert drawing.lines("PIPES") == [[(0, 90), (400, 70), (700, 78), (1000, 75)]]
    end = round(100 - b.reference_loss(0.1, length=1000), 3)
    assert drawing.lines("PIEZOMETRIC_LINE_1") == [[(0, 100), (1000, end)]]
    assert drawing.stated(r"1:(\d+), .* 1:(\d+)") == list(scales or (2000, 200))


def test_the_table_of_a_main_has_both_levels_at_a_fitting_and_a_picket_where_the_pipe_changes():
    valve = {"type": "custom", "zeta": 10}
    pipes = segment(length=500, name="Old", fittings=[valve]), segment(length=500, name="New")
    drawing = Drawing(main(run("A", *pipes, profile=HILL)))
    slope, step = b.reference_loss(0.1, length=1), b.reference_loss(0.1, length=0, zeta=10)
    places = [(0, 0), (400, 0), (500, 0), (500, step), (700, step), (1000, step)]
    levels = [100 - slope * at - lost for at, lost in places]
    axes = [90, 70, 70 + 8 / 3, 70 + 8 / 3, 78, 75]
    assert drawing.row("Piezometric levels") == [f"{level:.2f}" for level in levels]
    assert drawing.row("Pressure head") == [
        f"{h - z:.2f}" for h, z in zip(levels, axes, strict=True)
    ]
    assert drawing.row("Progressive") == ["0.00", "400.00", "500.00", "700.00", "1000.00"]
    assert drawing.row("Partial") == ["400.00", "100.00", "200.00", "300.00"]
    assert (drawing.row("Peg"), drawing.row("Pipe")) == (["P1", "P2", "P4"], ["Old", "New"])


def test_a_main_with_a_run_of_fittings_and_no_profile_is_drawn_with_no_made_up_level():
    outlet = run("B", segment(length=0, fittings=["outlet_sharp"]))
    drawing = Drawing(main(run("A", segment(length=1000)), outlet))
    assert drawing.row("Progressive") == ["0.00", "1000.00"]
    assert not drawing.lines("PIPES")
    assert not [text for text in drawing.texts if text.startswith(("Ground", "Pressure head"))]


def test_a_sewer_has_its_pipes_at_their_inverts_and_its_drop_in_the_table():
    fixed = {"pipe": "C400", "population": 500}
    reaches = (
        sewers.reach("AB", 60, start_invert=98, end_invert=97.4, **fixed),
        sewers.reach("BC", 40, start_invert=96.9, end_invert=96.7, **fixed),
    )
    drawing = Drawing(sewers.network({"A": 100, "B": 99.5, "C": 99}, *reaches))
    assert drawing.lines("GROUND")[0] == [(0, 100), (60, 99.5), (100, 99)]
    assert drawing.lines("PIPES")[:3] == [
        [(0, 98), (60, 97.4)],
        [(0, 98.4), (60, 97.8)],
        [(60, 96.9), (100, 96.7)],
    ]
    assert drawing.row("Invert levels") == ["98.00", "97.40", "96.90", "96.70"]
    assert drawing.row("Slope") == ["1.00", "0.50"]
    assert drawing.row("Manhole depth") == ["2.00", "2.60", "2.30"]


def test_a_surcharged_sewer_has_a_layer_of_its_own_and_says_so():
    reach = sewers.reach("AB", start_invert=98, end_invert=97.9, pipe="C200", population=90_000)
    drawing = Drawing(sewers.network({"A": 100, "B": 100}, reach))
    assert drawing.row("y/D") == ["surcharged"]
    assert drawing.lines("SURCHARGED_PIPES")[0] == [(0, 98), (50, 97.9)]
    assert "Checks that fail" in " ".join(drawing.texts)


def test_a_plants_first_picket_rises_to_the_invert_of_its_sloping_inlet():
    drawing = Drawing(example("borgo"), only="profilo")
    guide = next(line for line in drawing.lines("REFERENCE_LINES") if line[0][0] == 0)
    assert guide[-1] == drawing.lines("PIPES")[0][0] == (0, 202.55)


def test_a_plant_has_its_pipes_to_scale_and_what_has_no_level_apart():
    units = [b.unit("A", floor=98), b.unit("B", b.thin_weir())]
    pipe = run("T", start_invert=98.5, end_invert=98.4)
    drawing = Drawing(b.profile([b.at("A"), b.along("T"), b.at("B")], runs=[pipe], units=units))
    (start, high), (end, low) = drawing.lines("PIPES")[0]
    assert (round(end - start, 3), high, low) == (50, 98.5, 98.4)
    below = 100 + b.reference_head(0.1)
    above = below + b.reference_loss(0.1)
    assert drawing.row("Water levels") == [f"{h:.2f}" for h in (above, above, below, below)]
    assert [y for _x, y in drawing.lines("WATER_LINE_1")[0]][::5] == [
        round(above, 3),
        round(below, 3),
    ]
    assert drawing.row("Progressive") == ["0.00", "0.00", "50.00", "50.00"]
    assert drawing.row("Floor or invert") == ["98.00", "98.00", "98.50", "98.40"]
    assert drawing.lines("SCHEMATIC_PARTS")


def crowded():
    chance = random.Random(3)
    chainages = list(accumulate((chance.choice([0.5, 2, 40, 200]) for _ in range(25)), initial=0))
    profile = points(*((at, 60 + chance.random(), f"Picchetto {at}") for at in chainages))
    return main(run("A", segment(length=chainages[-1]), profile=profile))


@pytest.mark.parametrize(
    "document",
    [
        sample("plant_profile"),
        with_every_name(sample("plant_profile"), "Vasca di sedimentazione " * 3),
        sample("sewer_network"),
        example("isili"),
        crowded(),
    ],
    ids=["plant", "long names", "sewer", "isili", "crowded"],
)
def test_no_text_of_the_table_covers_another_and_all_is_styled_by_layer(document):
    drawing = Drawing(document, speech=language("it"))
    texts = drawing.space.query("TEXT[layer=='TESTI_DELLA_TABELLA']")
    boxes = [(text.dxf.text, *bbox.extents([text], fast=True)) for text in texts]
    assert len(boxes) > 50
    for (one, low, high), (other, start, end) in combinations(boxes, 2):
        assert high.x < start.x or end.x < low.x or high.y < start.y or end.y < low.y, (one, other)
    for entity in drawing.space:
        assert entity.dxf.layer in drawing.file.layers
        assert not any(map(entity.dxf.hasattr, ("color", "linetype", "lineweight")))


def test_the_frames_of_several_profiles_stand_clear_of_each_other():
    frames = Drawing(example("isili")).space.query("LWPOLYLINE[layer=='FRAME']")
    boxes = [bbox.extents([frame]) for frame in frames]
    assert len(boxes) == 3
    assert all(below.extmax.y < above.extmin.y for above, below in pairwise(boxes))


CODES = ["%%c %%u %%%d 5%%", r"a\Pb {\C1;c} \\", r"\U+0041\M+18140", "m^3 ^J ^", r"%<\AcVar x>%"]


@pytest.mark.parametrize("text", [*CODES, "Città <Ø>/“x” 水", "0"])
def test_a_users_text_is_drawn_as_typed(text):
    drawing = Drawing(with_every_name(sample("plant_profile"), text))
    assert text in [each.replace("\u200c", "") for each in drawing.texts]
    assert {each.dxftype() for each in drawing.space} == {"TEXT", "LWPOLYLINE", "ELLIPSE"}
    for each in drawing.space.query("TEXT"):
        assert not re.search(r"%%|%<|\\[^\u200c]", each.dxf.text)


def test_crowded_pickets_move_apart_and_the_others_stay():
    assert spread([0, 1, 50, 51, 100], 7) == [0, 7, 47, 54, 100]


def test_a_calculation_with_no_profile_says_which_kinds_have_one():
    assert refused(Drawing, b.pumping())[1].startswith("Only plant profiles")


@pytest.mark.parametrize("given", ["0", "-5", "1:2.5", "2:1000", "x", 1e9, True, "9" * 5000])
def test_a_scale_that_is_none_is_refused(given):
    assert refused(Scales.read, given)[1].startswith("A scale must be from 1:10 to")


@pytest.mark.parametrize("summit", [92, 97, 98.5])
def test_no_piezometric_line_strikes_through_the_label_of_an_air_valve(summit):
    ridge = points((0, 85), (500, summit), (1000, 80))
    drawing = Drawing(main(run("A", segment(length=1000), profile=ridge)), 5000, 500)
    (label,) = drawing.space.query("TEXT[text=='Air valve']")
    box = bbox.extents([label])
    (start, end) = drawing.space.query("LWPOLYLINE[layer=='PIEZOMETRIC_LINE_1']")[0].vertices()
    assert not box.extmin.y < (start[1] + end[1]) / 2 < box.extmax.y
