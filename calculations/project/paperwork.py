"""What a report says besides its numbers."""

from typing import Annotated

from pydantic import Field

from calculations.design.fields import Choice, Inputs, Label, Ref, Words
from calculations.project.pictures import Picture, PictureFile
from calculations.sheet.text import _, verbatim

LANGUAGES = {"it": verbatim("Italiano"), "en": verbatim("English")}


FORMATTING = _(
    "An empty line starts a paragraph. **bold**, *italic*, {indices}; a line that starts with “- ” "
    "or “1. ” is an item of a list, and with “# ” a heading.",
    indices="Q_{max}, m^{3}",
)


class Titles(Inputs):
    """What a new project asks for."""

    noun = _("Title block")

    title: Annotated[str, Words(300, required=True), Label(_("Project title"))]
    client: Annotated[str, Words(150), Label(_("Client"))] = ""
    firm: Annotated[str, Words(150), Label(_("Design firm"))] = ""
    stage: Annotated[str, Words(80), Label(_("Design stage"), _("Say, “Detailed design”."))] = ""
    document_title: Annotated[
        str, Words(120), Label(_("Document title"), _("If blank, “Hydraulic calculation report”."))
    ] = ""
    document_id: Annotated[str, Words(30), Label(_("Document id"))] = ""
    date: Annotated[str, Words(30), Label(_("Date"), _("If blank, the month of issue."))] = ""
    job_number: Annotated[str, Words(30), Label(_("Job number"))] = ""


class TitleBlock(Titles):
    firm_details: Annotated[
        str,
        Words(300, paragraphs=True),
        Label(_("Details of the firm"), _("Address and contacts, on a few lines.")),
    ] = ""
    logo: Annotated[Picture | None, PictureFile(), Label(_("Logo of the firm"))] = None


class OwnFigure(Inputs):
    noun = _("Figure")

    picture: Annotated[Picture, PictureFile(), Label(_("Picture"), _("Of a PDF, the first page."))]
    caption: Annotated[str, Words(200, required=True), Label(_("Caption"))]
    calculation: Annotated[
        str | None,
        Ref("calculations"),
        Label(_("In the chapter of"), _("If blank, it goes in the introduction.")),
    ] = None
    width: Annotated[
        str, Choice({"full": _("Whole page"), "half": _("Half the page")}), Label(_("Width"))
    ] = "full"


class OwnAnnex(Inputs):
    noun = _("Annex")

    title: Annotated[str, Words(120, required=True), Label(_("Title"))]
    text: Annotated[str, Words(20_000, paragraphs=True), Label(_("Text"), FORMATTING)] = ""
    file: Annotated[
        Picture | None,
        PictureFile(),
        Label(_("Pages"), _("Those of a PDF are printed as images.")),
    ] = None


class Chapter(Inputs):
    noun = _("Chapter")

    calculation: Annotated[str, Ref("calculations"), Label(_("Calculation"))]


class ReportOutline(Inputs):
    noun = _("Report")

    language: Annotated[str, Choice(LANGUAGES), Label(_("Language of the report"))] = "it"
    introduction: Annotated[
        str,
        Words(20_000, paragraphs=True),
        Label(_("Introduction"), FORMATTING),
    ] = ""
    chapters: Annotated[
        list[Chapter],
        Field(max_length=500),
        Label(_("Calculations to print"), _("In order. With none listed, all are printed.")),
    ] = []
    figures: Annotated[list[OwnFigure], Field(max_length=60), Label(_("Own figures"))] = []
    annexes: Annotated[list[OwnAnnex], Field(max_length=12), Label(_("Own annexes"))] = []
