"""Small reports, and what signing tools, honest or not, make of them."""

import io
from functools import cache

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from weasyprint import Attachment

from projects.reports.typesetting import typeset
from projects.signing.fields import with_signature_fields

BLANK_PAPER = (300, 400, 500, 460)
_PAGES = """<style>@page { size: A4; margin: 20mm }</style>
<h1>%s</h1><p style="break-before: page">H = 5,87 m</p>"""


@cache
def small_report(title="Relazione", **attached):
    files = {"progetto": "{}"} | attached
    attachments = [Attachment(string=text, name=f"{name}.json") for name, text in files.items()]
    with typeset(_PAGES % title) as document:
        pdf = document.write_pdf(attachments=attachments)
    return with_signature_fields(
        pdf, {"author": (50, 50, 280, 105), "approver": (300, 50, 530, 105)}
    )


def stamped(pdf, device, name="Own", change=None, **field):
    """Signs as PAdES. `change` may do more to the file in the same update."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    if name == "Own":
        fields.append_signature_field(writer, fields.SigFieldSpec(name, **field))
    if change:
        change(writer)
    signer = signers.SimpleSigner.load(device.key_file, device.pem)
    metadata = signers.PdfSignatureMetadata(name, subfilter=fields.SigSeedSubFilter.PADES)
    return signers.sign_pdf(writer, metadata, signer).getvalue()


def updated(pdf, change):
    writer, output = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def rewrite_a_page(writer):
    page = writer.find_page_for_modification(1)[0].get_object()
    page["/Contents"] = writer.add_object(generic.StreamObject(stream_data=b"0 0 99 99 re f"))
    writer.update_container(page)


def with_a_changed_byte(content, at):
    return content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :]
