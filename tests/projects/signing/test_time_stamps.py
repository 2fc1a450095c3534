"""The installation's own signatures, dated by an OpenSSL authority on loopback."""

import pytest
from asn1crypto import tsp
from django.urls import reverse

from projects.models import Revision
from projects.refusals import Refused
from projects.review import services
from projects.signing.inspection import inspect
from projects.signing.services import trust_roots
from tests import pdfs
from tests.projects.helpers import PASSWORD
from tests.projects.review.steps import prepared
from tests.projects.signing.files import small_report, with_a_changed_byte
from tests.signers import time_stamp_authority


def test_a_signature_takes_one_time_stamp_and_stays_valid_for_pdfsig(
    client, engineer, project, clock, root, settings
):
    revision, queries = prepared(engineer, project, small_report()), []
    with time_stamp_authority(
        lambda query: queries.append(query) or clock.time_stamp(query)
    ) as url:
        settings.TIME_STAMP_URL, settings.TRUST_ROOTS = url, [root.pem]
        services.submit(engineer, revision, PASSWORD)
    (found,) = inspect(revision.pdf, trust_roots())[0].signatures
    assert (found.fault, found.signer.trust, len(queries)) == (None, "installation", 1)
    assert (found.stamp.authority.name, found.stamp.authority.trust) == ("Test Clock", "trusted")
    (account,) = pdfs.signatures(revision.pdf, client.get(reverse("authority")).getvalue())
    assert pdfs.is_valid_and_trusted(account)


def test_a_failing_authority_leaves_the_revision_as_it_was(engineer, project, clock, settings):
    def for_other_content(query):
        parsed = tsp.TimeStampReq.load(query)
        parsed["message_imprint"]["hashed_message"] = bytes(32)
        return clock.time_stamp(parsed.dump(force=True))

    def badly_signed(query):
        reply = clock.time_stamp(query)
        return with_a_changed_byte(reply, len(reply) - 9)

    revision, entries = prepared(engineer, project, small_report()), project.history.count()
    answers = [
        (None, "cannot be reached"),
        (lambda query: None, "cannot be reached"),
        (lambda query: b"<html>", "no valid time stamp"),
        (lambda query: clock.time_stamp(b"refuse this"), "no valid time stamp"),
        (for_other_content, "no valid time stamp"),
        (badly_signed, "no valid time stamp"),
    ]
    for answer, reason in answers:
        with time_stamp_authority(answer) as url:
            settings.TIME_STAMP_URL = url
            with pytest.raises(Refused, match=reason):
                services.submit(engineer, revision, PASSWORD)
    assert Revision.objects.get().state == "unsigned"
    assert (revision.signatures.count(), project.history.count()) == (0, entries)
