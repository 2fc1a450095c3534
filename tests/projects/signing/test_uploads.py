import base64

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template.loader import render_to_string
from django.urls import reverse

from projects.design.services import create_project
from projects.models import SignedFile
from projects.review import services
from projects.signing.certificates import credential_of
from projects.signing.pades import sign_pdf
from projects.signing.services import add_signed_file
from projects.signing.tasks import verify
from tests.projects.helpers import PASSWORD, html, stored, text
from tests.projects.review.steps import prepared
from tests.projects.signing.files import (
    rewrite_a_page,
    small_report,
    stamped,
    updated,
    with_a_changed_byte,
)
from tests.signers import Device

KEPT = "The signature holds, and the file is kept."


@pytest.fixture
def revision(engineer, project):
    revision = prepared(engineer, project, small_report())
    services.submit(engineer, revision, PASSWORD)
    return revision


def address(revision, name="signed_files", *more):
    return reverse(name, args=[revision.project_id, revision.number, *more])


def upload(client, revision, content):
    file = SimpleUploadedFile("signed.p7m", content)
    return client.post(address(revision), {"file": file}, follow=True)


def panel(revision, user):
    context = {"project": revision.project, "revision": revision, "user": user}
    return render_to_string("signing/revision_panel.html", context)


def test_files_from_openssl_and_pdfsig_are_kept_whole_and_can_be_countersigned(
    client, client_of, revision, reviewer, manager, card, token, root, settings
):
    services.approve(reviewer, revision, PASSWORD)
    as_approved = revision.pdf
    by_pdfsig = card.pdfsig(as_approved)
    assert "Issuer not among the trust roots" in text(upload(client, revision, by_pdfsig))
    settings.TRUST_ROOTS = [root.pem]
    by_openssl = token.cms(by_pdfsig)
    in_base64 = base64.encodebytes(by_openssl)
    assert "Issuer among the trust roots" in text(upload(client_of(reviewer), revision, in_base64))
    nested = card.cms(token.cms(by_openssl))
    assert KEPT in text(upload(client, revision, nested))

    files = list(revision.signed_files.all())
    added = [[each.signer.name for each in file.signatures] for file in files]
    assert added == [["First Card"], ["Second Token"], ["Second Token", "First Card"]]
    member = client_of(manager)
    downloads = [member.get(address(revision, "signed_file", each.pk)) for each in files]
    assert [each.getvalue() for each in downloads] == [by_pdfsig, in_base64, nested]
    assert all(each.as_attachment for each in downloads)
    assert [each.filename.partition(".")[2] for each in downloads] == [
        "pdf",
        "pdf.p7m",
        "pdf.p7m.p7m.p7m",
    ]
    assert revision.pdf == as_approved
    assert revision.project.history.filter(action="signed_file").count() == 3
    assert "Second Token" in panel(revision, manager)

    page = member.post(address(revision, "signed_file_verify", files[0].pk))
    verify(manager.verifications.get().pk)
    assert "its signers are trusted here" in text(member.get(page.url))


def test_what_is_not_this_revision_soundly_signed_is_refused_with_the_reason(
    client, revision, engineer, card, root, folder
):
    pdf, expired = revision.pdf, Device(folder, "Old Card", root, days=(-9, -2), curve=True)
    unsigned = bytes(revision.printout.pdf)
    look_alike = sign_pdf(small_report("Other"), "author", credential_of(engineer, PASSWORD), "it")
    altered = updated(pdf, rewrite_a_page)
    cases = [
        (with_a_changed_byte(card.cms(pdf), 900), "changed after it was signed"),
        (with_a_changed_byte(card.pdfsig(pdf), 900), "changed after it was signed"),
        (updated(stamped(pdf, card), rewrite_a_page), "added to the file after its last"),
        (card.pdfsig(altered), "Signature of First Card: It came with changes"),
        (card.cms(altered), "added to the file after its last"),
        (stamped(pdf, card, box=(50, 740, 250, 790)), "could hide or add content"),
        (stamped(pdf, card, "Approvato"), "fills the box “Approvato”"),
        (card.cms(look_alike), "another document, not rev. 0"),
        (card.pdfsig(look_alike), "another document, not rev. 0"),
        (card.cms(unsigned), "another document, not rev. 0"),
        (card.cms(b"A letter"), "another document, not rev. 0"),
        (expired.cms(pdf), "certificate of Old Card has expired"),
        (pdf, "no new signature"),
        (unsigned, "not signed"),
        (b"A letter", "neither a PDF nor a .p7m"),
        (b"", "empty"),
    ]
    for content, reason in cases:
        (error,) = html(upload(client, revision, content)).find_class("error")
        assert reason in error.text
    assert not SignedFile.objects.exists()
    assert not revision.project.history.filter(action="signed_file").exists()


def test_a_file_is_taken_once_and_only_by_its_own_revision(client, revision, engineer, card):
    envelope = card.cms(revision.pdf)
    assert KEPT in text(upload(client, revision, envelope))
    assert "already here" in text(upload(client, revision, base64.b64encode(envelope)))
    services.withdraw(engineer, revision)
    second = prepared(engineer, revision.project, small_report("Rev. 1"))
    services.submit(engineer, second, PASSWORD)
    assert "What was signed is rev. 0, not rev. 1." in text(upload(client, second, envelope))


def test_only_those_who_signed_here_upload_and_an_earlier_stage_is_marked(
    client_of, revision, reviewer, manager, card
):
    envelope = card.cms(revision.pdf)
    for user in (reviewer, manager):
        assert upload(client_of(user), revision, envelope).status_code == 403
        assert "Upload a signed file" not in panel(revision, user)
    services.approve(reviewer, revision, PASSWORD)
    assert "Upload a signed file" in panel(revision, reviewer)
    assert "lacks the later signatures" in text(upload(client_of(reviewer), revision, envelope))


def test_a_signers_name_stays_text(client, revision, engineer, folder):
    device = Device(folder, "<img src=x>", usage="content_commitment", curve=True)
    page = upload(client, revision, device.cms(revision.pdf))
    assert "<img src=x>" in text(page)
    assert "<img src=x>" not in page.content.decode() + panel(revision, engineer)


def test_a_signed_file_is_not_reached_by_an_outsider_or_through_another_project(
    client_of, revision, engineer, outsider, card
):
    file = add_signed_file(engineer, revision, card.cms(revision.pdf))
    own = create_project(outsider, stored(revision.project))
    for name in ("signed_file", "signed_file_verify"):
        for project in (revision.project, own):
            url = reverse(name, args=[project.pk, revision.number, file.pk])
            assert client_of(outsider).post(url).status_code == 404
    assert client_of(outsider).get(address(revision)).status_code == 404
