"""The sheets of an edited file in; a block for each table in them out, with its columns known."""

import re
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from torquebook.faults import Fault, FaultsFound, quoted, suggest
from torquebook.sheet.layout import REMARK
from torquebook.sheet.record import MARK, Record, read_record
from torquebook.sheet.stored import StoredTable
from torquebook.sheet.to_xlsx import CONTENTS
from torquebook.tabular import Row, Sheet
from torquebook.tabular.grid import refusal

_HEADING = re.compile(r"([^[(]*)(?:[\[(](.*)[\])])?", re.DOTALL)
_EXPORT_AGAIN = "export again, and copy your edits over"


@dataclass
class Block:
    """`columns` gives each column's index. `record` is None if the sheet was not exported."""

    sheet: Sheet
    table: StoredTable
    header: Row
    rows: list[Row]
    record: Record | None
    columns: dict[str, int] = field(default_factory=dict)


@dataclass
class BlockFinder:
    """`named` is the table that a sheet holds if it does not say so itself."""

    tables: dict[str, StoredTable]
    named: StoredTable | None = None
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def find(self, sheets: list[Sheet]) -> list[Block]:
        blocks: dict[str, Block] = {}
        for part in (part for sheet in sheets for part in _parts(sheet)):
            try:
                block = self._marked(part) if _is_marked(part.rows[0]) else self._unmarked(part)
            except FaultsFound as error:
                self.faults += error.faults
                continue
            if block and (first := blocks.setdefault(block.table.id, block)) is not block:
                cause = f"{block.table.id} stands at {first.sheet.place(first.header)} already"
                self.faults.append(Fault(part.place(block.header), cause, "delete one of them"))
        return list(blocks.values())

    def _marked(self, part: Sheet) -> Block:
        place = part.place(part.rows[0])
        _, name, *pieces = [*_texts(part.rows[0]), ""]
        if name not in self.tables:
            remedy = suggest(
                name, self.tables, "delete it here, or name its project with --project"
            )
            raise refusal(place, f"the project has no table {quoted(name)}", remedy)
        try:
            record = read_record(pieces, self.tables[name].keys) if any(pieces) else None
        except ValueError:
            cause = f"the record of {name} as it was exported is damaged, or no longer fits it"
            raise refusal(place, cause, _EXPORT_AGAIN) from None
        return self._block(replace(part, rows=part.rows[1:]), self.tables[name], record)

    def _unmarked(self, part: Sheet) -> Block | None:
        for row in part.rows[:20]:
            if re.match(rf"{MARK}\W", row.cells[0].text):
                cause = "whole lines stand in single cells: it was opened with the wrong separator"
                remedy = "export .xlsx, or CSV with --lang for your spreadsheet's language"
                raise refusal(part.place(row), cause, remedy)
        keys = {key.lower() for table in self.tables.values() for key in table.keys}
        header, _ = part.split(lambda text: _heading(text)[0].lower() in keys)
        if header is None or (len(header.cells) < 2 and not self.named):
            if part.name and part.name != CONTENTS:
                self.notes.append(f"{part.place()} holds no table, and is skipped.")
            return None
        quantities = {key.lower() for key in next(iter(self.tables.values())).quantities}
        headings = {_heading(text)[0].lower() for text in _texts(header)} & (keys | quantities)
        name = part.name or PurePath(part.file).stem
        tables = self.tables.values()
        likely = [table for table in tables if table.sheet_name == name]
        likely = likely or [t for t in tables if headings <= {c.lower() for c in t.columns}]
        if self.named is None and len(likely) != 1:
            example = next(iter(likely or tables)).id
            remedy = f"name it with --table, such as --table {example}, or start from an export"
            raise refusal(part.place(header), "nothing says which table this is", remedy)
        return self._block(part, self.named or likely[0], None)

    def _block(self, part: Sheet, table: StoredTable, record: Record | None) -> Block:
        known = {*table.columns, *next(iter((record or {}).values()), ())}
        header, rows = part.split(lambda text: _column(text, known))
        if header is None:
            cause = f"{table.id} has no row of headings"
            raise refusal(part.place(), cause, f"put it back: {', '.join(table.columns)}")
        rows = [row for row in rows if not re.match(rf"{REMARK}(\s|$)", _texts(row)[0])]
        block = Block(part, table, header, rows, record)
        if faults := _name_columns(block, known, self.notes):
            raise FaultsFound(faults)
        if record is None:
            self.notes.append(
                f"{part.place()} has no record of an export: it is compared with {table.id} as "
                "that is now, and the rows that it lacks are kept."
            )
        return block


def _name_columns(block: Block, known: set[str], notes: list[str]) -> list[Fault]:
    """A strange heading is skipped, unless it may be a misspelt or new column of figures."""
    problems, table, place = [], block.table, block.sheet.place(block.header)
    missing = sorted({*table.columns} - {_column(text, known) for text in _texts(block.header)})
    for index, cell in enumerate(block.header.cells):
        column, unit = _column(cell.text, known), _heading(cell.text)[1]
        if not cell.text or cell.text.startswith(REMARK):
            continue
        if column is None and not missing and _heading(cell.text)[0] not in table.quantities:
            notes.append(f"{place}: the column {quoted(cell.text)} is not imported.")
        elif column is None:
            other = f"add it in the YAML first, or start the heading of your notes with {REMARK}"
            remedy = suggest(_heading(cell.text)[0], missing, other)
            problems.append((f"{table.id} has no column {quoted(cell.text)}", remedy))
        elif block.columns.setdefault(column, index) != index:
            problems.append((f"the column {column} is repeated", "delete one of them"))
        elif unit is not None and table.source and column in table.quantities:
            own = table.quantities[column].unit or ""
            if _letters(unit) != _letters(own):
                cause = f"{column} is in {quoted(own)}, not in {quoted(unit)}"
                problems.append((cause, "give its figures and its heading in that unit"))
    for key in table.keys:
        if key not in block.columns:
            problems.append((f"the column {key} is missing", "put it back: it names the rows"))
    return [Fault(place, *problem) for problem in problems]


def _parts(sheet: Sheet) -> list[Sheet]:
    """The sheet, cut above each row that opens a table."""
    parts: list[Sheet] = []
    for row in sheet.rows:
        if not parts or _is_marked(row):
            parts.append(replace(sheet, rows=[]))
        parts[-1].rows.append(row)
    return parts


def _texts(row: Row) -> list[str]:
    return [cell.text for cell in row.cells if cell.text]


def _is_marked(row: Row) -> bool:
    return _texts(row)[0].lower() == MARK


def _heading(text: str) -> tuple[str, str | None]:
    """The key and the unit of a heading such as T_KN [N·m]."""
    match = _HEADING.fullmatch(text)
    return (match[1].strip(), match[2]) if match else (text, None)


def _column(text: str, known: set[str]) -> str | None:
    """Case counts only where it tells two columns apart, as with d_H and D_H."""
    name = _heading(text)[0]
    alike = [name] if name in known else [c for c in known if c.lower() == name.lower()]
    return alike[0] if len(alike) == 1 else None


def _letters(unit: str) -> str:
    """What is left of a unit in any code page."""
    return re.sub(r"[^a-z]", "", unit.lower())
