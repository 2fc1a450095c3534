"""Arranges a report's content into numbered chapters, tables and figures."""

from dataclasses import dataclass
from typing import Any

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from calculations.project.file import load
from calculations.project.listings import conventions_table, flows_table
from calculations.sheet.figures import Figure
from calculations.sheet.records import Check, Sheet, Step, Table
from calculations.sheet.sources import UNVERIFIED
from projects.reports import pictures
from projects.reports.content import SIGNER_TITLES, ReportContent
from projects.reports.methods import cited_documents, cited_sources, method_sections
from projects.reports.outline import suggested_introduction
from projects.reports.own_pictures import OwnFigure, OwnPictures
from projects.reports.shortfalls import shortfalls
from projects.reports.wide_tables import fitted
from projects.reports.workings import grouped_steps
from projects.templatetags.sheets import current_language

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
    equation_numbers: dict[str, str]
    own_figures: list[OwnFigure]

    @property
    def tables(self) -> list[tuple[str, list[Table]]]:
        return [
            (f"{self.number}.{n}", fitted(table, current_language()))
            for n, table in enumerate(self.sheet.tables, 1)
        ]

    @property
    def figures(self) -> list[tuple[str, Figure, list[str]]]:
        return [
            (f"{self.number}.{n}", figure, pictures.figure_images(figure, current_language()))
            for n, figure in enumerate(self.sheet.figures, 1 + len(self.own_figures))
        ]

    @property
    def exhibits(self) -> str:
        """The chapter's figures and tables by number: "Fig. 4.1 and Tab. 4.1–4.3"."""
        spans = [
            f"{label}\u00a0{self.number}.1" + (f"–{self.number}.{count}" if count > 1 else "")
            for label, count in (
                (_("Fig."), len(self.own_figures) + len(self.sheet.figures)),
                (_("Tab."), len(self.sheet.tables)),
            )
            if count
        ]
        joiner = _("and")
        return f" {joiner} ".join(spans)

    @property
    def workings(self) -> list[tuple[str, list[tuple[str, Step]]]]:
        """The steps with their equation numbers, grouped by what they are about."""
        return [
            (subject, [(self.equation_numbers[step.formula], step) for step in group])
            for subject, group in grouped_steps(self.sheet)
        ]


def report_context(content: ReportContent) -> dict[str, Any]:
    project, issue = load(content.document), content.issues[-1]
    block, own = project.title_block, OwnPictures(project)
    methods = method_sections(content.sheets, _METHODS_CHAPTER)
    numbers = {each.name: each.number for section in methods for each in section.equations}
    chapters = [
        Chapter(
            number,
            sheet,
            project.by_key["calculations", sheet.calculation].notes,
            numbers,
            own.figures(sheet.calculation),
        )
        for number, sheet in enumerate(content.sheets, _FIRST_CALCULATION)
    ]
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
        "check_tables": _check_tables(content.sheets),
        "engine": content.engine,
    }


def _check_tables(sheets: list[Sheet]) -> list[tuple[str, list[tuple[Sheet, list[Check]]]]]:
    failed = [(sheet, sheet.failed_checks) for sheet in sheets if sheet.failed_checks]
    passed = [(sheet, sheet.passed_checks) for sheet in sheets if sheet.passed_checks]
    tables = [(_("Checks that fail"), failed), (_("Checks that pass"), passed)]
    return [(title, groups) for title, groups in tables if groups]
