import io

from pypdf import PdfWriter

from projects.models import Printout, Revision
from projects.review import services
from projects.signing.fields import with_signature_fields
from tests.projects.helpers import PASSWORD, text


def prepared(engineer, project, pdf=None):
    """With `pdf`, or a blank page, in place of its report: printing is slow."""
    justifications = {each.key: "It is brief." for each in services.to_justify(engineer, project)}
    revision = services.prepare(engineer, project, "Issue", justifications)
    pdf = pdf or _blank_page(revision.printout.content.signers)
    Printout.objects.filter(pk=revision.printout_id).update(state="done", pdf=pdf)
    return Revision.objects.get(pk=revision.pk)


def _blank_page(signers):
    writer, blank = PdfWriter(), io.BytesIO()
    writer.add_blank_page(595, 842)
    writer.write(blank)
    boxes = {signer: (20 + 190 * n, 50, 200 + 190 * n, 105) for n, signer in enumerate(signers)}
    return with_signature_fields(blank.getvalue(), boxes)


def issued(engineer, project):
    revision = prepared(engineer, project)
    services.submit(engineer, revision, PASSWORD)
    return revision


def decide(client, revision, action, **fields):
    data = {"action": action, "printout": revision.printout_id, **fields}
    return text(client.post(revision.get_absolute_url(), data, follow=True))


def state(revision):
    return Revision.objects.get(pk=revision.pk).state
