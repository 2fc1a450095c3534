"""What the buttons beside the rows of a list do."""

from django.utils.translation import gettext as _

from calculations.design.fields import printable
from projects.forms.containers import GroupNode, RowsNode
from projects.forms.nodes import Node
from projects.forms.pages import rows_with
from projects.forms.shelf import KeptRow
from projects.forms.values import NumberNode


def rearrange(node: RowsNode, verb: str, argument: str) -> Node | None:
    """Adds, copies, moves, removes or finds a row. Returns the one for the focus to go to."""
    rows, at = node.kept, node.index_of(argument)
    if verb == "add":
        return _add(node, argument)
    if verb == "find":
        return _find(node, at)
    if at is None:
        return None
    if verb == "copy":
        rows.insert(at + 1, rows[at])
        at += 1
    elif verb == "remove":
        del rows[at]
        at = min(at, len(rows) - 1)
    elif verb in ("up", "down"):
        row = rows.pop(at)
        at = max(0, at - 1) if verb == "up" else min(at + 1, len(rows))
        rows.insert(at, row)
    node.hold(rows, at)
    return node.child(at)


def _add(node: RowsNode, variant: str) -> GroupNode:
    at = len(node.kept)
    node.hold([*node.kept, KeptRow()], at)
    row = node.row_at(at)
    row.become(variant)
    for name, above in node.row_at(at - 1).members.items() if at else ():
        # A default is shown in its own unit, and would change with another.
        field = row.members.get(name)
        if isinstance(field, NumberNode) and field.spec is above.spec and not field.text:
            field.unit = getattr(above, "unit", field.unit)
    return row


def _find(node: RowsNode, last: int | None) -> Node | None:
    hits = rows_with(node.sought, node.kept)
    if not hits:
        node.errors.append(_("No row has “%(text)s”.") % {"text": printable(node.sought)})
        return None
    node.found = hits[(hits.index(last) + 1) % len(hits)] if last in hits else hits[0]
    node.turn_to(node.found)
    return node.row_at(node.found)
