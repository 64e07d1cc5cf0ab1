"""A stored table in; the headings and cells that both kinds of exported file show out."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from torquebook.cells import ON_REQUEST, Figure, parse_figure
from torquebook.content.schema.quantity import Quantity
from torquebook.content.text import PLACEHOLDER
from torquebook.sheet.stored import RowKey, StoredTable

DOES_NOT_APPLY = "-"
ASKED_FOR = "on request"
# A row or column that starts with this is not imported.
REMARK = "#"


class Shown(NamedTuple):
    """`padding` is the fewest decimals that a figure typed over this one will get."""

    value: Figure | str
    padding: int = 0
    is_text: bool = False


@dataclass
class Layout:
    labels: list[str]
    header: list[str]
    rows: list[list[Shown]]


def lay_out(table: StoredTable) -> Layout:
    layout = Layout(
        labels=[_label(table.quantities.get(column)) for column in table.columns],
        header=[_heading(column, table.quantities.get(column)) for column in table.columns],
        rows=[[_shown(table, key, column) for column in table.columns] for key in table.rows],
    )
    if table.source is None:
        layout.labels = ["Family or version", "", "", "", ""]
        layout.header = [*table.columns, f"{REMARK} unit", f"{REMARK} meaning"]
        for row, key in zip(layout.rows, table.rows, strict=True):
            quantity = table.quantities[key[-1]]
            row += [Shown(quantity.unit or "", is_text=True), Shown(_label(quantity), is_text=True)]
    return layout


def _heading(column: str, quantity: Quantity | None) -> str:
    return f"{column} [{quantity.unit}]" if quantity and quantity.unit else column


def _label(quantity: Quantity | None) -> str:
    return PLACEHOLDER.sub(r"\1", quantity.label.source) if quantity else ""


def _shown(table: StoredTable, key: RowKey, column: str) -> Shown:
    written, quantity = str(table.rows[key][column]), table.quantity(key, column)
    if quantity is None:
        is_whole = re.fullmatch(r"[1-9][0-9]{0,8}", written)
        return Shown(parse_figure(written)) if is_whole else Shown(written, is_text=True)
    words = {"~": DOES_NOT_APPLY, ON_REQUEST.value: ASKED_FOR}
    if quantity.text:
        return Shown(words.get(written, written), is_text=True)
    return Shown(words.get(written) or parse_figure(written), table.padding(column, written))
