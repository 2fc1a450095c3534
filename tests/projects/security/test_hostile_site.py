"""Walks the site by its links, with hostile text in all that is stored and all that is sent."""

import io
from collections import deque
from contextlib import contextmanager
from urllib.parse import parse_qs, urlencode, urljoin, urlsplit

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import models, transaction
from django.test import Client
from django.urls import resolve, reverse
from pypdf import PdfReader

from projects.accounts.links import password_path
from projects.models import Mail, User
from projects.runs.models import Job
from tests import pdfs
from tests.projects.helpers import html
from tests.projects.security.hostile import HOSTILE, WORSE, check
from tests.projects.security.world import hostile_project
from tests.projects.team.routes import ROUTES

# The text columns that hold nothing that a user types freely: codes, numbers and digests.
NOT_TYPED = {
    *("password", "code", "collection", "kind", "digest", "engine", "sha256", "suffix", "key"),
    *("ending", "conventions", "signed_digest", "basis", "chapter", "findings", "problems"),
}
NO_LINK_LEADS_HERE = {"health", "set_language", "setup", "result", "project_from_file"}
TYPED = ("text", "search", "email", "password")


def typed_columns():
    for model in apps.get_app_config("projects").get_models():
        for field in model._meta.fields:
            is_text = isinstance(field, models.CharField | models.TextField) and not field.choices
            if is_text and field.name not in NOT_TYPED:
                yield (
                    f"{model.__name__}.{field.name}",
                    str([*model.objects.values_list(field.name)]),
                )


def kind_of(url):
    """Addresses of one kind show the same template, so one of each is enough."""
    parts = urlsplit(url)
    route, query = resolve(parts.path), parse_qs(parts.query, keep_blank_values=True)
    told_apart_by = [route.kwargs.get("number"), query.get("view")]
    if route.url_name in ("checklist_attachment", "user"):
        told_apart_by.append(route.kwargs["pk"])
    return route.url_name, str(told_apart_by), *sorted(query)


def walk(client, starts, seen):
    waiting = deque(starts)
    while waiting:
        if (kind := kind_of(url := waiting.popleft())) in seen:
            continue
        response = client.get(url)
        if response.status_code == 200:
            seen.add(kind)
            yield url, response
            if is_page(response):
                links = html(response).xpath("//a/@href | //img/@src | //object/@data")
                waiting += (urljoin(url, each) for each in links if "/static/" not in each)


def is_page(response):
    return response["Content-Type"].startswith("text/html")


def submissions(url, page):
    """Each form with each of its buttons, and text in the fields where one types or in all."""
    on_every_page = (reverse("logout"), reverse("set_language"))
    for form in html(page).forms:
        if form.method == "DIALOG" or (form.action in on_every_page and url != reverse("login")):
            continue
        controls = form.xpath(f".//*[@name] | //*[@name][@form='{form.get('id')}']")
        fields = [each for each in controls if each.tag != "button"]
        typed = [e for e in fields if e.tag == "textarea" or getattr(e, "type", "") in TYPED]
        files = [each.name for each in fields if each.get("type") == "file"]
        first, *others = buttons_among(controls) or [{}]
        rounds = [(first, HOSTILE, typed), (first, WORSE, fields)]
        for button, text, chosen in rounds + [(each, WORSE, typed) for each in (first, *others)]:
            if chosen or files:
                data = dict(form.form_values()) | {each.name: text for each in chosen}
                data |= {name: upload(text) for name in files}
                yield form.method.lower(), urljoin(url, form.action or ""), data | button


def buttons_among(controls):
    """One for each verb, and one for all that only move rows."""
    by_verb = {}
    for button in (each for each in controls if each.tag == "button"):
        value = button.get("value", "")
        verb = "data-rearranges" in button.attrib or value.partition(":")[0]
        by_verb.setdefault(verb, {button.get("name"): value})
    return list(by_verb.values())


def upload(text):
    # Browsers escape a quote and a line end in a file's name; the test client does not. Django
    # itself decodes entities in it, and drops all up to a slash.
    name = text.translate({ord(each): f"%{ord(each):02X}" for each in '"\r\n&/\\'})
    return SimpleUploadedFile(f"{name}.csv", f"{text};a\n{text};1".encode())


def check_pdf(content):
    reader = PdfReader(io.BytesIO(content))
    assert not {"/OpenAction", "/AA"} & set(reader.root_object)
    assert "<qx" not in str(reader.xmp_metadata and reader.xmp_metadata.stream.get_data())
    assert HOSTILE in " ".join(pdfs.pages(content))


@pytest.fixture
def world(mailbox, staffed, engineer, reviewer, manager, administrator, tmp_path):
    return hostile_project(staffed, engineer, reviewer, manager, administrator, tmp_path)


def test_hostile_text_stays_text_everywhere(
    world, mailbox, client_of, engineer, administrator, offer_export
):
    """One test, since its world takes the time of five documents to make."""
    offer_export("plant_profile", "levels", lambda inputs, works: b"levels")
    assert [name for name, values in typed_columns() if "qx" not in values] == []
    for model in filter(lambda each: issubclass(each, Job), apps.get_models()):
        assert set(model.objects.values_list("state", flat=True)) == {"done"}, model

    Mail.objects.update(state="queued")
    mails = mailbox().values()
    assert len(mails) == 3
    for mail in mails:
        assert mail.get_content_type() == "text/plain"
        assert HOSTILE in mail["Subject"]
        assert HOSTILE in mail.get_content()

    preview, printed = world.printouts.get(revision=None), world.checklists.get().prints.get()
    shown_once = [
        reverse("preview", args=[world.pk, preview.pk]),
        reverse("word_copy", args=[world.pk, preview.pk]),
        reverse("checklist_print", args=[world.pk, printed.pk]),
        engineer.verifications.get().get_absolute_url(),
    ]
    # A script opens these, under the label of the field that asks for the part.
    named = urlencode({"name": HOSTILE})
    asides = [f"{reverse(name, args=[world.pk])}?{named}" for name in ROUTES if "_aside" in name]
    clients = {
        Client(): [reverse("login"), password_path(User.objects.get(username=HOSTILE))],
        client_of(engineer): ["/", *shown_once, *asides],
        client_of(administrator): [reverse("users"), reverse("checklist_templates")],
    }
    seen = set()
    for client, starts in clients.items():
        for url, response in walk(client, starts, seen):
            with noting(url):
                check(response)
                if response["Content-Type"] == "application/pdf":
                    check_pdf(client.get(url).getvalue())
            for method, action, data in submissions(url, response) if is_page(response) else ():
                with noting(action, data), transaction.atomic():
                    check(getattr(client, method)(action, data, follow=True))
                    transaction.set_rollback(True)
    readable = {name for name, route in ROUTES.items() if route.get} - NO_LINK_LEADS_HERE
    assert readable - {name for name, *_rest in seen} == set()


@contextmanager
def noting(*request):
    try:
        yield
    except Exception as error:
        error.add_note(f"at {request!r}"[:2000])
        raise
