import pytest

from calculations.render.language import language
from calculations.render.plain import sheet_text
from calculations.render.substitution import value_html
from calculations.sheet.text import CENTIMETRES, FLOW, METRES, PERCENT, as_given
from tests.calculations.builders import ENGLISH, dego_sheets


@pytest.mark.parametrize(
    ("amount", "italian"),
    [
        (METRES(104.2706), "104,27 m"),
        (METRES(-23.3), "−23,30 m"),
        (METRES(-0.001), "0,00 m"),
        (METRES(2434), "2434,00 m"),
        (METRES(12345.678), "12 345,68 m"),
        (CENTIMETRES(0.0393), "3,93 cm"),
        (FLOW(0.28472), "285 L/s"),
        (FLOW(0.004083), "4,08 L/s"),
        (PERCENT(0.64), "64,0%"),
        (as_given(0.3966, "mm"), "396,6 mm"),
        (as_given(0.000015, "mm"), "0,015 mm"),
        (as_given(90, "°"), "90°"),
    ],
)
def test_an_amount_is_printed_with_the_decimal_mark_of_the_language(amount, italian):
    assert language("it").say(amount) == italian.replace(" ", "\u00a0")
    assert ENGLISH.say(amount) == italian.replace(" ", "\u00a0").replace(",", ".")


def test_a_very_small_value_is_substituted_as_a_power_of_ten():
    assert value_html(1.002e-6, language("it")) == "1,002·10<sup>−6</sup>"


@pytest.mark.parametrize(
    ("value", "unit", "printed"),
    [
        (1204.27063, "m", "1204,2706"),
        (9138.1793, "W", "9138,2"),
        (1551.2131, "m³", "1551,21"),
        (0.0585123, "m³/s", "0,05851"),
        (2.03e9, "Pa", "2,03·10<sup>9</sup>"),
    ],
)
def test_only_lengths_and_levels_are_substituted_with_four_decimals(value, unit, printed):
    assert value_html(value, language("it"), unit) == printed


def test_the_text_of_a_sheet_lists_failed_checks_first():
    lines = sheet_text(dego_sheets()["fanghi"], ENGLISH).splitlines()
    verdicts = [line.split(":")[0].strip() for line in lines[lines.index("Checks") + 1 :]]
    assert verdicts[:4] == ["FAILED", "FAILED", "FAILED", "passed"]
    assert "2.26 m/s (≤ 2.00 m/s; Dego, § 5)" in lines[lines.index("Checks") + 1]


@pytest.mark.parametrize(("value", "printed"), [(4.175, "4.18"), (-0.125, "−0.13")])
def test_a_half_is_rounded_up_as_by_hand(value, printed):
    assert ENGLISH.decimal(value, 2) == printed
