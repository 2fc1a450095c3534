"""Tables of a shape that many kinds share."""

from collections.abc import Sequence

from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import METRES, Amount, Message, Text, _

Value = Amount | Text | None
# A label and its values; a label alone is a heading. A `Row` passes through, for one in bold.
Line = tuple[Text, *tuple[Value, ...]] | Row


def parameter_table(section: Text, lines: Sequence[Line], heads: Sequence[Text] = ()) -> Table:
    """A "Section:" table of parameter, unit and value, with a column of values for each head."""
    values = [Column(title=head, bare=True) for head in heads or [_("Value")]]
    return Table(
        title=_("Section: {name}", name=section),
        columns=[
            Column(title=_("Parameter"), numeric=False),
            Column(title=_("Unit"), numeric=False),
            *values,
        ],
        rows=[line if isinstance(line, Row) else _row(*line) for line in lines],
    )


def outcome(label: Text, *values: Value) -> Row:
    """A line of a parameter table that is a main result."""
    return _row(label, *values).model_copy(update={"style": "strong"})


def level_row(label: Text, level_unit: Message, *levels: float | None, strong: bool = False) -> Row:
    """A line of a parameter table whose unit names the datum."""
    amounts = (None if level is None else METRES(level) for level in levels)
    return Row(cells=[label, level_unit, *amounts], style="strong" if strong else "plain")


def _row(label: Text, *values: Value) -> Row:
    if not values:
        return Row(cells=[label], style="heading")
    unit: str | Message = next((each.unit for each in values if isinstance(each, Amount)), "")
    return Row(cells=[label, unit or "–", *values])
