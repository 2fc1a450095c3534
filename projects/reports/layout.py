"""Arranges a report's content into numbered chapters, tables and figures."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from calculations.project.file import load
from calculations.project.listings import conventions_table, flows_table
from calculations.project.model import Project
from calculations.project.solver import USES_RESULTS
from calculations.sheet.records import Check, Notice, Sheet
from calculations.sheet.sources import UNVERIFIED
from projects.language import current_language
from projects.reports.content import SIGNER_TITLES, ReportContent
from projects.reports.exhibits import Exhibits, Gallery, spans
from projects.reports.methods import MethodSection, cited_documents, cited_sources, method_sections
from projects.reports.outline import suggested_introduction
from projects.reports.own_pictures import OwnFigure, OwnPictures
from projects.reports.shortfalls import shortfalls
from projects.reports.wide_tables import fitted
from projects.reports.workings import Annex, Workings

_METHODS_CHAPTER, _FIRST_CALCULATION = 2, 4
# The cover has room for this many rows of the revision table.
_ISSUES_ON_COVER = 4
# More entries than this fit on one page only when set closer, and without those of the annex.
_AIRY_CONTENTS = 30
# And more than this only with the methods in two columns.
_CLOSE_CONTENTS = 44


@dataclass(frozen=True)
class Chapter:
    number: int
    sheet: Sheet
    notes: str
    own_figures: list[OwnFigure]
    methods: list[MethodSection]
    exhibits: Exhibits
    workings: Workings

    @property
    def method_numbers(self) -> str:
        return spans(each.number for each in self.methods)

    @property
    def origins(self) -> list[Notice]:
        """The sheet counts the calculations that it draws on among its assumptions."""
        return [each for each in self.sheet.assumptions if each.message.id == USES_RESULTS.id]

    @property
    def assumptions(self) -> list[Notice]:
        return [each for each in self.sheet.assumptions if each not in self.origins]


def report_context(content: ReportContent) -> dict[str, Any]:
    project, issue = load(content.document), content.issues[-1]
    block, own = project.title_block, OwnPictures(project)
    methods = method_sections(content.sheets, _METHODS_CHAPTER)
    chapters = list(_chapters(content.sheets, project, methods, own))
    computed = {code for sheet in content.sheets for code in sheet.scenarios}
    scenarios = [each for each in project.scenarios if each.id in computed]
    entries = len(methods) + len(chapters) + len(project.report.annexes)
    return {
        "content": content,
        "title_block": block,
        "document_title": block.document_title or _("Hydraulic calculation report"),
        "date": block.date or date_format(issue.date, "F Y"),
        "issue": issue,
        "issues": content.issues[-_ISSUES_ON_COVER:],
        "signers": [(signer, SIGNER_TITLES[signer]) for signer in content.signers],
        "has_verifiers": "verifier" in content.signers
        or any(each.verifier for each in content.issues),
        "introduction": project.report.introduction
        or suggested_introduction(project, content.language),
        "logo": own.logo,
        "introduction_figures": own.figures(None),
        "annexes": own.annexes(letters_taken=2 if content.checklists else 1),
        "conventions": conventions_table(project),
        "references": cited_documents(content.sheets),
        "has_unverified": UNVERIFIED in cited_sources(content.sheets),
        "methods": methods,
        "equation_numbers": {e.name: e.number for each in methods for e in each.equations},
        "scenarios": scenarios,
        "flows": fitted(flows_table(project, scenarios), current_language()),
        "chapters": chapters,
        "has_long_contents": entries + len(chapters) > _AIRY_CONTENTS,
        "has_methods_in_columns": entries + bool(content.checklists) > _CLOSE_CONTENTS,
        "summary_number": _FIRST_CALCULATION + len(chapters),
        "check_count": sum(len(sheet.checks) for sheet in content.sheets),
        "failed_count": sum(len(sheet.failed_checks) for sheet in content.sheets),
        "justified": [
            each
            for each in shortfalls(content.sheets, content.justifications)
            if each.justification
        ],
        "check_tables": _check_tables(chapters),
        "engine": content.engine,
    }


def _chapters(
    sheets: list[Sheet], project: Project, methods: list[MethodSection], own: OwnPictures
) -> Iterator[Chapter]:
    gallery, annex = Gallery(current_language()), Annex(current_language())
    for number, sheet in enumerate(sheets, _FIRST_CALCULATION):
        figures = own.figures(sheet.calculation)
        yield Chapter(
            number=number,
            sheet=sheet,
            notes=project.by_key["calculations", sheet.calculation].notes,
            own_figures=figures,
            methods=[each for each in methods if each.method.id in sheet.methods],
            exhibits=gallery.exhibits(number, sheet, len(figures)),
            workings=annex.workings(sheet),
        )


def _check_tables(chapters: list[Chapter]) -> list[tuple[str, list[tuple[Chapter, list[Check]]]]]:
    failed = [(each, checks) for each in chapters if (checks := each.sheet.failed_checks)]
    passed = [(each, checks) for each in chapters if (checks := each.sheet.passed_checks)]
    tables = [(_("Checks that fail"), failed), (_("Checks that pass"), passed)]
    return [(title, groups) for title, groups in tables if groups]
