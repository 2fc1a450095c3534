"""Sheets as a workbook: a summary, all results and all checks, then each calculation's pages."""

import io

from openpyxl import Workbook

from calculations.design.schema import fields_of
from calculations.project.paperwork import Titles
from calculations.render import plain
from calculations.render.language import Language
from calculations.render.results import Results
from calculations.sheet.records import Column, Notice, Sheet
from calculations.sheet.text import Amount, Message, _, verbatim
from calculations.spreadsheets.figure_tables import figure_tables
from calculations.spreadsheets.page import Link, Page

_CALCULATION, _SCENARIO, _UNIT = _("Calculation"), _("Scenario"), _("Unit")


def write_results(results: Results) -> bytes:
    book = _Book(results.language)
    summary, named, checks = map(book.page, (_("Summary"), _("Results"), _("Checks")))
    contents = [book.chapter(number, sheet) for number, sheet in enumerate(results.sheets, 1)]
    _summarise(summary, results, contents)
    _list_results(named, results)
    _list_checks(checks, results)
    return book.saved()


class _Book:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self.workbook.properties.creator = "hydroweb"
        self.pages: list[Page] = []

    def page(self, title: Message) -> Page:
        self.pages.append(Page(self.workbook, title, self.language))
        return self.pages[-1]

    def chapter(self, number: int, sheet: Sheet) -> list[Link]:
        """Its pages are numbered, so no name that a user gives can clash with another."""
        page = self.page(verbatim("{number} {name}", number=number, name=sheet.name))
        links = [Link(f"{number} {sheet.name}", page)]
        self._tell(page, sheet)
        for figure in sheet.figures:
            if tables := figure_tables(figure):
                place = f"{number}.{len(links)}"
                page = self.page(verbatim("{number} {name}", number=place, name=figure.title))
                page.prose(figure.title, "title")
                page.prose(sheet.name, "remark")
                for table in tables:
                    page.table(table)
                links.append(Link(f"{place} {self.language.say(figure.title)}", page))
        return links

    def saved(self) -> bytes:
        for page in self.pages:
            page.finish()
        self.workbook.save(content := io.BytesIO())
        return content.getvalue()

    def _tell(self, page: Page, sheet: Sheet) -> None:
        page.prose(sheet.name, "title")
        page.prose(plain.standing(sheet), "strong" if sheet.passed else "failed")
        for sentences in sheet.paragraphs:
            page.prose(" ".join(map(self.language.say, sentences)))
        self._notices(page, sheet, _("Warnings"), sheet.warnings)
        for table in sheet.tables:
            page.table(table)
        self._notices(page, sheet, _("Assumptions"), sheet.assumptions)

    def _notices(self, page: Page, sheet: Sheet, title: Message, notices: list[Notice]) -> None:
        if notices:
            page.gap()
            page.prose(title, "heading")
        for line in plain.notice_lines(notices, sheet, self.language):
            page.prose(line)


def _words(*titles: Message | str) -> list[Column]:
    return [Column(title=title, numeric=False) for title in titles]


def _figure(title: Message) -> Column:
    """Its unit stands in a column of its own."""
    return Column(title=title, bare=True)


def _summarise(page: Page, results: Results, contents: list[list[Link]]) -> None:
    page.prose(results.titles.title, "title")
    for name, spec in fields_of(Titles).items():
        if name != "title" and spec.label and (text := getattr(results.titles, name)):
            page.prose(verbatim("{label}: {text}", label=spec.label.text, text=text))
    page.prose(results.issue, "strong")
    page.prose(results.origin, "remark")
    page.prose(_("Cells hold unrounded values, and show the digits of the report."), "remark")
    for name in results.left_out:
        page.prose(_("“{name}” is not in this file.", name=name), "failed")
    page.gap()
    columns = [*_words(_("Code"), _CALCULATION, _("Outcome")), _figure(_("Warnings"))]
    page.heads(columns)
    for sheet, (chapter, *figures) in zip(results.sheets, contents, strict=True):
        warned = Amount(value=len(sheet.warnings), unit="", decimals=0)
        cells = (sheet.calculation, chapter, plain.standing(sheet), warned)
        page.row(cells, columns, "strong" if sheet.passed else "failed")
        for figure in figures:
            page.row([None, figure], columns)


def _list_results(page: Page, results: Results) -> None:
    columns = [
        *_words(_CALCULATION, _SCENARIO, _("Result")),
        _figure(_("Value")),
        *_words(_UNIT, _("Name")),
    ]
    page.heads(columns)
    for sheet in results.sheets:
        for result in sheet.results:
            what = (sheet.calculation, sheet.scenarios.get(result.scenario or ""), result.label)
            cells = (*what, result.amount, result.amount.unit, result.name)
            page.row(cells, columns, "strong" if result.headline else "plain")
    page.as_list()


def _list_checks(page: Page, results: Results) -> None:
    columns = [
        *_words(_CALCULATION, _SCENARIO, _("Element"), _("Check")),
        _figure(_("Value")),
        *_words(_("Condition")),
        *map(_figure, (_("Limit"), _("Margin"))),
        *_words(_UNIT, _("Outcome"), _("Reference")),
    ]
    page.heads(columns)
    checks = [(sheet, check) for sheet in results.sheets for check in sheet.checks]
    for sheet, check in sorted(checks, key=lambda pair: pair[1].passed):
        amount, scenario = check.amount, check.scenario or ""
        limit = check.limit.model_copy(update={"unit": amount.unit})
        margin = amount.model_copy(update={"value": check.margin})
        cells = (
            *(sheet.calculation, sheet.scenarios.get(scenario, scenario), check.subject),
            *(check.title, amount, check.sign, limit, margin, amount.unit),
            *(plain.verdict(check), check.source.citation),
        )
        page.row(cells, columns, "plain" if check.passed else "failed")
    page.as_list()
