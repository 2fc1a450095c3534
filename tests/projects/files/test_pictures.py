import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from pypdf import PdfReader

from calculations.sheet.errors import InputError
from projects.design.services import save_section
from projects.files.services import upload
from projects.models import Project
from projects.review import services as review
from tests import pdfs
from tests.pictures import image, pdf
from tests.projects.helpers import errors, html, stored, submit, text, typed, work


@pytest.fixture
def dressed(project, engineer):
    def picture(name, content):
        return upload(engineer, project, name, content).model_dump()

    firm = {"firm": "Studio", "firm_details": "Via Uno\nRoma", "logo": picture("l.png", image())}
    save_section(engineer, project, "title_block", project.title_block | firm)
    photo = picture("foto.jpg", image("JPEG", colour="blue"))
    figures = [
        {"picture": photo, "caption": "Il *sito* <1>"},
        {"picture": photo, "caption": "La vasca", "calculation": "sollevamento", "width": "half"},
    ]
    annexes = [{"title": "Scheda tecnica", "file": picture("scheda.pdf", pdf(2))}]
    save_section(engineer, project, "report", {"figures": figures, "annexes": annexes})
    return Project.objects.get(pk=project.pk)


def exported(client, project):
    return client.get(reverse("project_file", args=[project.pk])).getvalue()


def imported(client, content):
    return client.post(
        reverse("project_from_file"), {"file": SimpleUploadedFile("p.json", content)}
    )


def test_logo_figures_and_annexes_are_printed_and_frozen(dressed, engineer):
    revision = review.prepare(engineer, dressed, "First")
    save_section(engineer, dressed, "report", {})
    work()
    revision.printout.refresh_from_db()
    cover, contents, *others = pdfs.pages(revision.pdf)
    assert "Via Uno · Roma" in cover
    assert "Allegato: Scheda tecnica" in contents
    assert all(w in " ".join(others) for w in ("Fig. 1.1 – Il sito <1>", "Fig. 4.1 – La vasca"))
    listed = pdfs.poppler("pdfimages", revision.pdf, "-list").splitlines()[2:]
    pages = [int(line.split()[0]) for line in listed]
    assert (len(pages), pages[0], pages[-2:]) == (5, 1, [len(others) + 1, len(others) + 2])
    attached = json.loads(PdfReader(io.BytesIO(revision.pdf)).attachments["progetto.json"][0])
    assert len(attached["files"]) == 3


def test_a_logo_is_chosen_in_the_form_and_outlasts_an_error(client, project):
    url, logo = reverse("title_block", args=[project.pk]), SimpleUploadedFile("è.png", image())
    refused = submit(client, url, {"title": "", "logo": logo})
    assert list(errors(refused)) == ["title"]
    client.post(url, typed(refused) | {"title": "T", "action": "save"})
    assert stored(project)["title_block"]["logo"]["name"] == "è.png"
    (source,) = html(client.get(url)).xpath("//img[@class='thumbnail']/@src")
    assert client.get(source)["Content-Type"] == "image/png"
    submit(client, url, {"logo:remove": "on"})
    assert "logo" not in stored(project)["title_block"]


def test_a_file_that_is_no_picture_names_itself_and_leaves_the_old_one(client, dressed):
    bad = {"logo": SimpleUploadedFile("logo.svg", b"<svg/>")}
    response = submit(client, reverse("title_block", args=[dressed.pk]), bad)
    assert errors(response)["logo"].startswith("logo.svg: This is not a readable")
    assert typed(response)["logo:name"] == "l.png"


def test_a_project_cannot_use_the_file_of_another(dressed, dego, engineer):
    borrowed = dego.title_block | {"logo": dressed.title_block["logo"]}
    with pytest.raises(InputError, match="is missing"):
        save_section(engineer, dego, "title_block", borrowed)


def test_deleting_a_calculation_moves_its_figures_to_the_introduction(client, dressed):
    client.post(dressed.calculations.get().delete_url)
    assert [each.get("calculation") for each in stored(dressed)["report"]["figures"]] == [None] * 2


def test_pictures_go_out_and_in_with_the_project_file(client, dressed):
    imported(client, exported(client, dressed))
    again = Project.objects.latest("pk")
    assert (again != dressed, exported(client, again)) == (True, exported(client, dressed))


@pytest.mark.parametrize(("content", "cause"), [(None, "is missing"), ("AAAA", "is damaged")])
def test_a_file_with_a_lost_picture_makes_no_project(client, dressed, content, cause):
    document, sha256 = json.loads(exported(client, dressed)), dressed.title_block["logo"]["sha256"]
    del document["files"][sha256]
    document["files"] |= {sha256: content} if content else {}
    page = text(imported(client, json.dumps(document).encode()))
    assert f"Title block › Logo of the firm: The file “l.png” {cause}" in page
    assert Project.objects.count() == 1


def test_a_new_project_of_the_same_firm_takes_its_logo(client, dressed):
    submit(client, reverse("new_project"), {"title": "Next"})
    new = Project.objects.latest("pk")
    assert (new.title_block, new.files.count()) == (dressed.title_block | {"title": "Next"}, 1)


def test_figures_keep_their_pictures_when_their_rows_are_drawn_again(client, dressed):
    url = reverse("report", args=[dressed.pk])
    page = html(submit(client, url, action="up:figures:1", **{"HX-Request": "true"}))
    assert page.xpath("//*[@name='figures.0.caption']/@value") == ["La vasca"]
    assert client.get(page.xpath("//img[@class='thumbnail']/@src")[0]).status_code == 200
    assert page.xpath("//@data-table") == ["chapters"]
