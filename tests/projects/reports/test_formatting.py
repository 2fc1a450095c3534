import pytest

from projects.templatetags.prose import formatted


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("A **b *c* d** e", "<p>A <b>b </b><i><b>c</b></i><b> d</b> e</p>"),
        ("Q_{max} in m^{3}", "<p>Q<sub>max</sub> in m<sup>3</sup></p>"),
        ("a\nb\n\nc", "<p>a<br>b</p>\n<p>c</p>"),
        ("# T\nx:\n- a\n• b", "<h3>T</h3>\n<p>x:</p>\n<ul><li>a</li><li>b</li></ul>"),
        ("3. a\n4) b", '<ol style="counter-reset: list-item 2"><li>a</li><li>b</li></ol>'),
        ("***a***", "<p><i><b>a</b></i></p>"),
        ("•\ta\n\uf0b7\tb\n– c", "<ul><li>a</li><li>b</li><li>c</li></ul>"),
        ("1.\ta\n  b\n2.\tc", '<ol style="counter-reset: list-item 0"><li>a b</li><li>c</li></ol>'),
        ("- a\nb\n c", "<ul><li>a</li></ul>\n<p>b<br>c</p>"),
    ],
)
def test_the_marks(text, html):
    assert formatted(text) == html


@pytest.mark.parametrize(
    "text",
    [
        "2*3*4",
        "a * b * c",
        "Q_max_1",
        "nota (*) e (**)",
        "-5 m",
        "2023. Anno",
        "#3",
        "[a](b)",
        "**",
        "(*) e (*), (***) e (***)",
    ],
)
def test_what_is_no_mark_stays_as_typed(text):
    assert formatted(text) == f"<p>{text}</p>"


def test_markup_stays_text():
    assert formatted("**<img src=x>**") == "<p><b>&lt;img src=x&gt;</b></p>"
