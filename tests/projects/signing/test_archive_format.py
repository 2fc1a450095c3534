"""Those requirements of PDF/A-3b that can be read off the file, before and after signing."""

import hashlib
import io
import json

import lxml.etree
import pytest
from pypdf import PdfReader
from pypdf.generic import BooleanObject, ContentStream, IndirectObject

from calculations.project.pictures import packed
from projects.reports.pdf import render_report
from projects.signing.certificates import credential_of
from projects.signing.pades import sign_pdf
from tests import pdfs
from tests.pictures import image
from tests.projects.helpers import PASSWORD

PRINT, NOT_SHOWN = 4, 1 | 2 | 32 | 256
FORBIDDEN_KEYS = {"/AA", "/JavaScript", "/JS", "/XFA", "/TR", "/OPI", "/Encrypt"}


def objects_of(reader):
    """Every dictionary, array and plain value that can be reached."""
    seen, waiting = set(), [reader.trailer]
    while waiting:
        each = waiting.pop()
        if isinstance(each, IndirectObject):
            if each.idnum in seen:
                continue
            seen.add(each.idnum)
            each = each.get_object()
        yield each
        waiting += (
            dict.values(each) if isinstance(each, dict) else each if isinstance(each, list) else []
        )


@pytest.fixture(params=["unsigned", "signed"])
def pdf(request, report, engineer):
    if request.param == "unsigned":
        return report
    credential = credential_of(engineer, PASSWORD)
    return sign_pdf(sign_pdf(report, "author", credential, "it"), "approver", credential, "it")


def test_a_report_meets_the_requirements_that_can_be_read_off_it(pdf, content):
    reader = PdfReader(io.BytesIO(pdf), strict=True)
    assert pdf.startswith(b"%PDF-1.7\n%")
    assert min(pdf[10:14]) > 127
    assert pdf.rpartition(b"%%EOF")[2] in (b"", b"\n")
    assert all(reader.trailer["/ID"])
    _has_an_output_intent(reader.root_object)
    _declares_itself(reader)
    _has_its_files(reader, content)
    _prints_its_annotations(reader)
    _has_nothing_forbidden(reader)
    _embeds_every_font_and_misses_no_glyph(reader, pdf)


@pytest.mark.parametrize(
    "file", [image(mode="RGBA"), image("JPEG", mode="CMYK")], ids=["png", "cmyk"]
)
def test_a_logo_brings_nothing_forbidden(content, file):
    logo = {"name": "logo", "sha256": hashlib.sha256(file).hexdigest()}
    titles = content.document["title_block"] | {"logo": logo}
    document = content.document | {"title_block": titles} | packed({logo["sha256"]: file})
    reader = PdfReader(io.BytesIO(render_report(content.model_copy(update={"document": document}))))
    assert len(reader.pages[0].images) == 1
    _has_nothing_forbidden(reader)


def _has_an_output_intent(root):
    (intent,) = root["/OutputIntents"]
    profile = intent["/DestOutputProfile"].get_data()
    assert (intent["/S"], intent["/DestOutputProfile"]["/N"]) == ("/GTS_PDFA1", 3)
    assert (profile[12:20], profile[36:40]) == (b"mntrRGB ", b"acsp")


def _declares_itself(reader):
    xmp = lxml.etree.fromstring(reader.root_object["/Metadata"].get_data())
    names = {"id": "http://www.aiim.org/pdfa/ns/id/", "dc": "http://purl.org/dc/elements/1.1/"}
    assert xmp.xpath("//@id:part | //@id:conformance", namespaces=names) == ["3", "B"]
    assert xmp.xpath("string(//dc:title)", namespaces=names) == reader.metadata.title


def _has_its_files(reader, content):
    files = [each.get_object() for each in reader.root_object["/AF"]]
    assert [(each["/F"], each["/UF"], each["/AFRelationship"]) for each in files] == [
        ("progetto.json", "progetto.json", "/Source"),
        ("risultati.json", "risultati.json", "/Data"),
    ]
    for each in files:
        assert each["/EF"]["/F"]["/Subtype"] == "/application/json"
        assert each["/EF"]["/F"]["/Params"]["/ModDate"]
    results = json.loads(reader.attachments["risultati.json"][0])
    assert results["sheets"] == [sheet.model_dump(mode="json") for sheet in content.sheets]


def _prints_its_annotations(reader):
    annotations = [each.get_object() for page in reader.pages for each in page.get("/Annots", [])]
    assert {each["/Subtype"] for each in annotations} == {"/Link", "/Widget"}
    for each in annotations:
        assert each["/F"] & (PRINT | NOT_SHOWN) == PRINT
        if each["/Subtype"] == "/Widget":
            assert list(each["/AP"]) == ["/N"]
            assert each["/AP"]["/N"]["/Subtype"] == "/Form"
    assert "/NeedAppearances" not in reader.root_object["/AcroForm"]


def _has_nothing_forbidden(reader):
    for each in objects_of(reader):
        if isinstance(each, dict):
            assert FORBIDDEN_KEYS.isdisjoint(each)
            assert each.get("/Interpolate") != BooleanObject(True)
            assert each.get("/Filter") in (None, "/FlateDecode", "/DCTDecode", "/Adobe.PPKLite")
        elif isinstance(each, str | bytes):
            assert len(each) < 32767
            assert each != "/DeviceCMYK"


def _embeds_every_font_and_misses_no_glyph(reader, pdf):
    assert {line.split()[-5] for line in pdfs.poppler("pdffonts", pdf).splitlines()[2:]} == {"yes"}
    dictionaries = [each for each in objects_of(reader) if isinstance(each, dict)]
    for each in dictionaries:
        if each.get("/Type") == "/Font" and each["/Subtype"] != "/Type0":
            assert "/FontFile2" in each["/FontDescriptor"]
            assert each["/CIDToGIDMap"] == "/Identity"
    drawings = [each for each in dictionaries if each.get("/Subtype") == "/Form"]
    for drawing in drawings + [page["/Contents"] for page in reader.pages]:
        for operands, operator in ContentStream(drawing, reader, "bytes").operations:
            for shown in operands[0] if operator == b"TJ" else []:
                if isinstance(shown, bytes):
                    assert b"\0\0" not in [shown[at : at + 2] for at in range(0, len(shown), 2)]
