"""A block of the spreadsheet in; the edits to its table out, merged with those made in the YAML.

Each cell has three states: as exported, in the spreadsheet, and in the YAML now. The side that has
changed it wins. If both have, and differently, that is a conflict.
"""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from torquebook.content.schema.fields import LABEL_PATTERN
from torquebook.faults import Fault, Place, quoted
from torquebook.sheet.blocks import Block
from torquebook.sheet.entries import EntryReader
from torquebook.sheet.numbers import readings
from torquebook.sheet.record import Record
from torquebook.sheet.stored import RowKey, StoredTable
from torquebook.tabular import Row

_SETTLE = "make them agree, or let the spreadsheet win with --overwrite"


class Change(NamedTuple):
    row: RowKey
    column: str
    new: str


@dataclass
class Edits:
    """`places` has the spreadsheet's rows in its order. `kept` counts edits made in the YAML."""

    table: StoredTable
    changed: list[Change] = field(default_factory=list)
    added: dict[RowKey, dict[str, str]] = field(default_factory=dict)
    removed: list[RowKey] = field(default_factory=list)
    places: dict[RowKey, Place] = field(default_factory=dict)
    kept: int = 0

    def __bool__(self) -> bool:
        return bool(self.changed or self.added or self.removed)


class Merge:
    def __init__(
        self, block: Block, entries: EntryReader, faults: list[Fault], *, overwrite: bool
    ) -> None:
        self.block, self.table = block, block.table
        self.entries, self.faults, self.overwrite = entries, faults, overwrite
        self.now: Record = {key: dict(row) for key, row in self.table.rows.items()}
        self.base = self.now if block.record is None else block.record
        self.known = [{key[i] for key in self.base} for i in range(len(self.table.keys))]
        self.edits = Edits(self.table)

    def run(self) -> Edits:
        all_named = True
        for row in self.block.rows:
            if key := self.key(row):
                self.merge_row(key, self.cells(row, key), self.edits.places[key])
            all_named &= key is not None
        if self.block.record is not None and all_named:
            self.remove_missing()
        self.edits.kept += sum(k not in self.base and k not in self.edits.places for k in self.now)
        return self.edits

    def fault(self, place: Place, key: RowKey, cause: str, remedy: str) -> None:
        self.faults.append(Fault(place, f"{self.table.row_name(key)}{cause}", remedy))

    def key(self, row: Row) -> RowKey | None:
        place, names = self.block.sheet.place(row), []
        for column, known in zip(self.table.keys, self.known, strict=True):
            try:
                names.append(self.entries.key(row.cell(self.block.columns[column]), known))
                if column in ("size", "option") and not re.fullmatch(LABEL_PATTERN, names[-1]):
                    remedy = 'write it like 75 or 200x75, or start a row of notes with "# "'
                    raise ValueError(f"{quoted(names[-1])} cannot name a row", remedy)
            except ValueError as error:
                self.faults.append(Fault(place, f"{column}: {error.args[0]}", error.args[1]))
                return None
        key = tuple(names)
        if (first := self.edits.places.setdefault(key, place)) != place:
            self.fault(place, key, f" stands in row {first.line} already", "delete one of them")
            return None
        return key

    def cells(self, row: Row, key: RowKey) -> dict[str, str | None]:
        """None stands for a cell that cannot be read, and has been reported."""
        cells: dict[str, str | None] = dict.fromkeys(self.block.columns)
        if stray := [c for i, c in enumerate(row.cells) if c.text and not self.is_headed(i)]:
            cause = f": {quoted(stray[0].text)} stands under no heading"
            remedy = "remove it; between commas, a figure with a decimal comma needs quotes"
            self.fault(self.block.sheet.place(row), key, cause, remedy)
            return cells
        for column, index in self.block.columns.items():
            try:
                cells[column] = self.cell(row, key, column)
            except ValueError as error:
                place = self.block.sheet.place(row, index)
                self.fault(place, key, f", {column}: {error.args[0]}", error.args[1])
        return cells

    def is_headed(self, index: int) -> bool:
        return bool(self.block.header.cell(index).text)

    def cell(self, row: Row, key: RowKey, column: str) -> str:
        if column in self.table.keys:
            return key[self.table.keys.index(column)]
        cell, before = row.cell(self.block.columns[column]), self.base.get(key, {}).get(column)
        quantity = self.table.quantity(key, column)
        if quantity.text if quantity else not readings(cell.text):
            return self.entries.text(cell, before)
        padding = self.table.padding(column, before) if column in self.table.columns else 0
        return self.entries.figure(cell, before, padding)

    def merge_row(self, key: RowKey, cells: dict[str, str | None], place: Place) -> None:
        base, now = self.base.get(key, {}), self.now.get(key)
        edited = {c: new for c, new in cells.items() if new is not None and new != base.get(c)}
        if now is not None:
            self.edits.kept += sum(base[c] != now[c] for c in base.keys() & now.keys() - {*edited})
            for column, new in edited.items():
                self.merge_cell(Change(key, column, new), base.get(column), place)
        elif base and not edited:
            self.edits.kept += 1
        elif base and not self.overwrite:
            self.fault(place, key, ": conflict: changed here, but removed from the YAML", _SETTLE)
        elif self.table.source is None:
            self.fault(place, key, " is not a figure of the project", "add it in the YAML first")
        elif missing := [column for column in self.table.columns if column not in cells]:
            cause = f" is new, but the sheet has no column {', '.join(missing)}"
            self.fault(place, key, cause, "add the column, or export again")
        else:
            self.edits.added[key] = {column: cells[column] or "~" for column in self.table.columns}

    def merge_cell(self, change: Change, base: str | None, place: Place) -> None:
        key, column, new = change
        now = self.table.rows[key].get(column)
        quantity = self.table.quantity(key, column)
        if now is None:
            cause = f", {column}: conflict: changed here, but the YAML no longer has this column"
            self.fault(place, key, cause, "export again, and copy your edits over")
        elif _agree(new, now, is_text=bool(quantity and quantity.text)):
            return
        elif self.overwrite or (
            base and _agree(base, now, is_text=bool(quantity and quantity.text))
        ):
            self.edits.changed.append(change)
        else:
            was = "new" if base is None else f"exported as {base}"
            cause = f", {column}: conflict: {was}, now {new} here but {now} at {now.place}"
            self.fault(place, key, cause, _SETTLE)

    def remove_missing(self) -> None:
        place = self.block.sheet.place(self.block.header)
        for key, base in self.base.items():
            if key in self.edits.places or key not in self.now or self.table.source is None:
                continue
            if self.overwrite or all(
                self.now[key].get(c, cell) == cell for c, cell in base.items()
            ):
                self.edits.removed.append(key)
            else:
                there = self.table.rows[key][self.table.keys[0]].place
                self.fault(place, key, f": conflict: deleted here, but changed at {there}", _SETTLE)
        if len(self.edits.removed) == len(self.now) and not self.edits.added:
            cause = f"{self.table.id} has no rows left"
            self.faults.append(
                Fault(place, cause, "put them back, or remove the table in the YAML")
            )


def _agree(a: str, b: str, *, is_text: bool) -> bool:
    return a == b or (not is_text and readings(a).get(".", a) == readings(b).get(".", b))
