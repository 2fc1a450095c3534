"""The hydraulic profile of a plant. Pipes and channels have a length; its tanks have none."""

from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise

from calculations.drawings import layers
from calculations.drawings.band import Figures, Row, Stretches
from calculations.drawings.plant_parts import Place
from calculations.drawings.plate import Point
from calculations.drawings.profile import Profile
from calculations.drawings.scales import Scales
from calculations.render.language import Language
from calculations.render.section_outline import given_inverts, outline
from calculations.sheet.figures import Section, Station
from calculations.sheet.text import _, verbatim

_TANK, _FITTINGS, _GAP, _NAPPE = 36.0, 10.0, 22.0, 2.0
_Ends = tuple[float | None, float | None]


def draw_plant(section: Section, scales: Scales, language: Language) -> Profile:
    stations, outlines = section.stations, outline(section.stations)
    lengths = [each.bed.length.value if each.bed else each.pipe_length or 0 for each in stations]
    levels = [level for each in outlines for level in (each.lowest, each.highest)]
    levels += [level for each in stations for level in each.end_levels]
    profile = Profile.fitted(
        language, section.level_unit, scales, sum(lengths), len(stations), levels
    )
    widths = [
        profile.x(length) or (_FITTINGS if station.shape == "pipe" else _TANK)
        for station, length in zip(stations, lengths, strict=True)
    ]
    xs = list(accumulate(widths, initial=0.0))
    waters = [layers.water(n, _("Water line")) for n in range(len(section.water_lines))]
    for each, (left, right) in zip(outlines, pairwise(xs), strict=True):
        Place(profile, each, left, right).draw()
    for index, (layer, name) in enumerate(zip(waters, section.water_lines, strict=True)):
        for line in _water_lines(profile, stations, xs, index):
            profile.plate.line(layer, *line)
        profile.key.append((layer, verbatim("{title}: {name}", title=_("Water line"), name=name)))
    feet = _at_pickets(given_inverts(each.station) or each.inverts for each in outlines)
    pickets = [
        (x, profile.y(min(level for level in sides if level is not None)))
        for x, sides in zip(xs, feet, strict=True)
    ]
    profile.tabulate(pickets, list(_rows(profile, section, lengths)), _GAP)
    profile.key.append((layers.SCHEMATIC, _("Parts with no given level, drawn schematically")))
    profile.notes += [
        _("Pipes and channels are to scale. Tanks have a nominal width, and add no distance."),
        _("Along a pipe, the water line joins the piezometric levels at its two ends."),
    ]
    return profile


def _surface(station: Station, line: int) -> list[tuple[float, float]]:
    """Shares of the station's length, with their levels."""
    if station.bed:
        return station.bed.surfaces[line]
    level = station.levels[line].value
    return [(0, level), (1, station.end_levels[line] if station.end_levels else level)]


def _water_lines(
    profile: Profile, stations: list[Station], xs: list[float], index: int
) -> Iterator[list[Point]]:
    """It breaks off at pumps, and falls clear of a weir's wall."""
    line: list[Point] = []
    for station, (left, right) in zip(stations, pairwise(xs), strict=True):
        surface = _surface(station, index)
        points = [(left + share * (right - left), profile.y(level)) for share, level in surface]
        (x, y), is_tank = points[0], station.shape in ("tank", "receiver")
        if is_tank and line and line[-1][1] > y + _NAPPE:
            points[:1] = [(x + _NAPPE, line[-1][1] - _NAPPE / 2), (x + 1.5 * _NAPPE, y), (x, y)]
        line += points
        if station.device and station.device.shape == "lift":
            yield line
            line = []
    yield line


def _at_pickets(ends: Iterable[_Ends]) -> list[_Ends]:
    """From the two ends of each station to the two sides of each picket."""
    padded = [(None, None), *ends, (None, None)]
    return [(before[1], after[0]) for before, after in pairwise(padded)]


def _size(station: Station, language: Language) -> str:
    if station.bed:
        return language.say(station.bed.size)
    return " + ".join(f"Ø{language.decimal(1000 * bore, 0)}" for bore in station.bores)


def _rows(profile: Profile, section: Section, lengths: list[float]) -> Iterator[Row]:
    stations, say, titled = section.stations, profile.language.say, profile.titled
    yield Stretches(say(_("Code")), [each.label for each in stations])
    yield Stretches(say(_("Name")), [say(each.name) for each in stations])
    if any(each.lanes > 1 for each in stations):
        yield Stretches(say(_("Lanes")), [str(s.lanes) if s.label else "" for s in stations])
    yield Stretches(say(_("Section")), [_size(each, profile.language) for each in stations])
    if any(lengths):
        yield from profile.distances(list(accumulate(lengths, initial=0.0)))
    beds = (given_inverts(each) or (each.floor, each.floor) for each in stations)
    yield profile.sided(_("Floor or invert levels"), _at_pickets(beds))
    crests = [None, *(each.crest for each in stations)]
    yield Figures.of(titled(_("Crest levels")), map(profile.metres, crests))
    yield Stretches(titled(_("Top of the walls")), [profile.metres(s.wall_top) for s in stations])
    for index, name in enumerate(section.water_lines):
        surfaces = (_surface(each, index) for each in stations)
        title = verbatim("{title}: {name}", title=_("Water levels"), name=name)
        yield profile.sided(title, _at_pickets((each[0][1], each[-1][1]) for each in surfaces))
