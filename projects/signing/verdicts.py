"""The answer to "can I rely on this report?", which the command and the page both give."""

from typing import Literal

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.project.pictures import LARGEST_REPORT
from calculations.render.plain import problem_line
from calculations.sheet.errors import Problem
from calculations.sheet.text import Amount, Record, Text
from projects.language import current_language, say
from projects.signing.findings import Inspection

# The largest report, with room for its signatures.
LARGEST_FILE = LARGEST_REPORT + 5 * 2**20
LIMITS = gettext_lazy(
    "Revocation (OCSP, CRL) is not checked, nor is the EU trusted list: hydroweb does not "
    "establish that a signature is qualified."
)
_OUTCOMES = {
    "same": gettext_lazy("Recomputing the attached project gives the same results."),
    "different": gettext_lazy("Recomputing the attached project gives different results."),
    "refused": gettext_lazy("The attached project cannot be solved here."),
    "unreadable": gettext_lazy("The attached project and results cannot be read by this version."),
    "absent": gettext_lazy("The file has no attached project and results to compare."),
    "skipped": gettext_lazy("Nothing was recomputed, because the file is not intact."),
}


class Difference(Record):
    calculation: str
    part: Literal["result", "check", "limit", "workings", "whole"]
    label: list[Text] = []
    attached: Amount | None = None
    recomputed: Amount | None = None

    @property
    def subject(self) -> str:
        if self.part == "whole":
            return _("The whole calculation is missing on one side")
        if self.part == "workings":
            return _("Figures in the tables, charts or steps")
        words = [*map(say, self.label), _("limit") if self.part == "limit" else ""]
        return " · ".join(filter(None, words))

    @property
    def figures(self) -> tuple[str, str]:
        """Attached and recomputed, with the digits that it takes to tell them apart."""
        for extra in range(7):
            old, new = (_printed(each, extra) for each in (self.attached, self.recomputed))
            if old != new:
                break
        return old, new


def _printed(amount: Amount | None, extra: int) -> str:
    if amount is None:
        return "–"
    try:
        decimals = min(max(amount.decimals, 0), 9) + extra
        return say(amount.model_copy(update={"decimals": decimals}))
    except KeyError:  # A unit of another version.
        return f"{amount.value:.7g}"


class Recomputation(Record):
    """`engine` made the report. `differences` are the first of `count`."""

    outcome: Literal["same", "different", "refused", "unreadable", "absent", "skipped"]
    engine: str = ""
    own_engine: str = ""
    differences: list[Difference] = []
    count: int = 0
    problems: list[Problem] = []

    @property
    def headline(self) -> str:
        return str(_OUTCOMES[self.outcome])

    @property
    def remarks(self) -> list[str]:
        remarks = [problem_line(each, None, current_language()) for each in self.problems]
        engines = {"theirs": self.engine, "ours": self.own_engine}
        if self.engine != self.own_engine:
            text = _("The engine differs: the report was made with %(theirs)s, this is %(ours)s.")
            remarks.append(text % engines)
        elif self.engine:
            remarks.append(_("The engine is the same: %(ours)s.") % engines)
        if self.count > len(self.differences):
            counts = {"shown": len(self.differences), "count": self.count}
            remarks.append(_("The first %(shown)s differences of %(count)s are listed.") % counts)
        return remarks


class Verdict(Record):
    inspection: Inspection
    recomputation: Recomputation
