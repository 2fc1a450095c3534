"""A text that would break out of wherever it is put, and the signs that it has."""

import io
import json
import re
import zipfile
from email.message import Message
from xml.etree import ElementTree

import lxml.html

from calculations.design.fields import Inputs, Words
from calculations.design.schema import fields_of
from calculations.project.file import load

# A spreadsheet's formula, the end of an attribute, a tag, an entity, two formats and TeX.
HOSTILE = "='\"qx=1 ><qx>&lt;{0}%s$\\$"
# What an id in an EPANET file can hold.
HOSTILE_ID = "='><qx>&{0}%s$\\$"
# For where a text is refused or tidied: a header, a path, SQL, a template and control characters.
WORSE = f"{HOSTILE}\r\nX-qx: 1\r\n\r\n../..';--{{{{7|qx}}}}\x00\x1b\u202e"
# These name a result or a node, so that with hostile text there would be nothing to show.
POINTERS = {"result", "hydrants", "id"}


def word_fields(model):
    """Every field of free text in a model and in all that it can hold."""
    for name, spec in fields_of(model).items():
        if isinstance(spec.rule, Words) and name not in POINTERS:
            yield model, name
        for inner in spec.models:
            yield from word_fields(inner)


def poison(data, inputs):
    """Fills every field of free text, given or not, and returns those fields."""
    filled = set()
    for name, spec in fields_of(type(inputs)).items():
        value = getattr(inputs, name)
        if isinstance(spec.rule, Words) and name not in POINTERS:
            data[name] = HOSTILE[: spec.rule.longest]
            filled.add((type(inputs), name))
        elif spec.models and spec.many:
            for raw, each in zip(data.get(name, []), value, strict=False):
                filled |= poison(raw, each)
        elif spec.models and isinstance(value, Inputs):
            inner = data.get(name) or {}
            if found := poison(inner, value):
                data[name] = inner
                filled |= found
    return filled


def poisoned(document):
    poison(document, load(document))
    return document


def words_of(html):
    """Fails if the text has become markup, was escaped twice, or anything is inline code."""
    assert "<qx" not in html
    tree = lxml.html.fromstring(html or "<p>")
    values = [tree.text_content()]
    # The report, which no browser shows, sets each formula on the baseline.
    for formula in tree.xpath("//div[@class='formula']/img[@style]"):
        assert re.fullmatch(r"vertical-align: -?[0-9.]+px", formula.attrib.pop("style"))
    for node in tree.iter("*"):
        assert not [name for name in node.attrib if re.match("on|style|hx-on|.*qx", name)]
        assert node.tag != "style"
        if node.tag == "script" and node.text:
            # A block of data is never run, and without a < nothing in it can end it.
            assert (node.get("type"), "<" in node.text) == ("application/json", False)
            json.loads(node.text)
        values += node.attrib.values()
    words = " ".join(values)
    assert not re.search("&lt;qx|<qx><|<qx>&amp;", words)
    for drawing in re.findall(r"<svg.*?</svg>", html, re.S):
        ElementTree.fromstring(drawing)
    return words


def file_name(response):
    header = Message()
    header["Content-Disposition"] = response["Content-Disposition"]
    return header.get_filename()


def check(response):
    """All that must hold of any answer of the site. Returns the words of a page."""
    assert response.status_code < 500
    assert not [name for name in response.headers if "qx" in name.lower()]
    assert response["X-Content-Type-Options"] == "nosniff"
    assert "private" in response["Cache-Control"]
    if response["Content-Type"] != "application/pdf":
        assert response["Content-Security-Policy"].startswith("default-src 'none'")
        assert "unsafe" not in response["Content-Security-Policy"]
    if "Content-Disposition" in response:
        _check_file(response)
    elif response["Content-Type"].startswith("text/html"):
        return words_of(response.content.decode())
    return ""


def _check_file(response):
    assert "no-store" in response["Cache-Control"]
    assert not re.search(r"[/\\\x00-\x1f\u202e]", file_name(response))
    if not response["Content-Disposition"].startswith("attachment"):
        assert response["Content-Type"] == "application/pdf"
        assert response["X-Frame-Options"] == "SAMEORIGIN"
    check_content(response.getvalue(), file_name(response))


def check_content(content, name):
    if name.endswith(".csv"):
        assert not re.search(r'(^|[;,])"?=', content.decode("utf-8-sig"), re.M)
    elif name.endswith((".xlsx", ".docx")):
        with zipfile.ZipFile(io.BytesIO(content)) as parts:
            for part in (each for each in parts.namelist() if each.endswith(".xml")):
                tags = {node.tag for node in ElementTree.fromstring(parts.read(part)).iter()}
                assert not [tag for tag in tags if re.search("qx|spreadsheetml.*}f$", tag)]
