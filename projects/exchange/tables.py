"""The actions on tables that every editor has. An import fills the form; saving is still to do."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import gettext as _

from calculations.sheet.errors import InputError
from calculations.spreadsheets.files import read_sheets
from calculations.spreadsheets.reading import read_table
from projects.exchange.fields import TableField, field_named
from projects.exchange.preview import Preview
from projects.exchange.upload import Upload
from projects.forms.form import InputsForm
from projects.language import current_language, say
from projects.requests import Request

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def import_table(request: Request, form: InputsForm, *, applies: bool) -> HttpResponse | None:
    """The preview, or `None` once the table is in the form."""
    appends = request.POST.get("table:mode") == "append"
    field = field_named(form, request.POST.get("table:field", ""), appends=appends)
    context: dict[str, Any] = {"field": field, "appends": appends}
    try:
        upload = Upload(request)
        if field and (upload.is_file or upload.content.strip()):
            reader, sheets = field.reader(), read_sheets(upload.content)
            table = read_table(sheets, reader, current_language(), upload.options)
            if applies and not table.faults:
                field.take(table.values)
                field.node.notice = " ".join([say(table.summary), _("Not saved yet.")])
                return None
            context |= {"preview": Preview(table, reader.targets, upload), "table": table}
    except InputError as error:
        context["refusal"] = error.problems[0].message
    return render(request, "exchange/preview.html", context)


def export_table(form: InputsForm, name: str, *, is_template: bool) -> HttpResponse | None:
    """The workbook, or `None` with the obstacle on its field."""
    field = field_named(form, name)
    content = field and _content(field, is_template)
    if not field or not content:
        form.turn_to_faults()
        return None
    label = field.node.spec.label
    title = say(label.text if label else None)
    template = _("%(title)s, template") % {"title": title}
    return workbook_response(content, template if is_template else title)


def workbook_response(content: bytes, title: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{slugify(title) or 'hydroweb'}.xlsx")
    return HttpResponse(content, _XLSX, headers={"Content-Disposition": disposition})


def _content(field: TableField, is_template: bool) -> bytes | None:
    try:
        return field.workbook(is_template=is_template)
    except InputError as error:
        field.node.errors.append(say(error.problems[0].message))
        return None
