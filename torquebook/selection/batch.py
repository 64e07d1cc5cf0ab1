"""A spreadsheet of drives in; each row's drive, or what is wrong with that row, out."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from torquebook.faults import Fault, FaultsFound, closest, quoted
from torquebook.selection.drive import VERSION, BadDrive, Drive, DriveReader, Mistake
from torquebook.selection.typed import (
    DECIMAL_COMMA,
    DECIMAL_POINT,
    Convention,
    convention_of,
    unit_key,
)
from torquebook.tabular import Row, Sheet

# P, P [kW], P (kW) or "P, kW".
_HEADING = re.compile(r"(.*?)\s*(?:[\[(]([^\[\]()]*)[\])]|,\s*(.*))?", re.DOTALL)
_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХаеорсх", "ABEKMHOPCTXaeopcx")
_BY_SEPARATOR = {";": DECIMAL_COMMA, ",": DECIMAL_POINT}


class Entry(NamedTuple):
    """`title` is what the row says in the columns that are no inputs, such as a tag number."""

    row: Row
    title: str
    drive: Drive | BadDrive


class _Column(NamedTuple):
    name: str
    unit: str


class Batch:
    """The first visible sheet with a header. `remarks` say what in the file is not used."""

    def __init__(self, sheets: list[Sheet], reader: DriveReader) -> None:
        self._reader = reader
        self._names = {_key(entry.label.source): name for name, entry in reader.inputs.items()}
        self._names |= {_key(name): name for name in (*reader.inputs, VERSION)}
        tables = [(sheet, *sheet.split(self._column)) for sheet in sheets if not sheet.hidden]
        headed = [(sheet, header, rows) for sheet, header, rows in tables if header]
        if not headed:
            remedy = f"head the columns with the inputs' names: {', '.join(reader.inputs)}"
            raise FaultsFound([Fault(sheets[0].place(), "no row is a header", remedy)])
        self.sheet, self._header, self._rows = headed[0]
        self.remarks = [f"{sheet.place()}: only the first list is read" for sheet, *_ in headed[1:]]
        self._columns = self._read_header()

    def entries(self, shared: Mapping[str, str | float]) -> Iterator[Entry]:
        """`shared` holds for each row that does not say otherwise."""
        numeric = [index for index, column in self._columns.items() if self._is_number(column)]
        cells = (row.cell(index) for row in self._rows for index in numeric)
        otherwise = _BY_SEPARATOR.get(self.sheet.separator or "", Convention())
        convention = convention_of((cell.text for cell in cells if cell.kind == "text"), otherwise)
        for row in self._rows:
            rest = (cell.text for i, cell in enumerate(row.cells) if i not in self._columns)
            typed, mistakes = self._typed(row)
            try:
                drive: Drive | BadDrive = self._reader.read({**shared, **typed}, convention)
            except BadDrive as error:
                known = {mistake.name for mistake in mistakes}
                mistakes += [mistake for mistake in error.mistakes if mistake.name not in known]
            if mistakes:
                drive = BadDrive(mistakes)
            yield Entry(row, " ".join(" ".join(rest).split()), drive)

    def _column(self, heading: str) -> _Column | None:
        if _key(heading) in self._names:
            return _Column(self._names[_key(heading)], "")
        parts = _HEADING.fullmatch(heading[:200])
        name = self._names.get(_key(parts[1])) if parts else None
        return _Column(name, parts[2] or parts[3] or "") if parts and name else None

    def _is_number(self, column: _Column) -> bool:
        return column.name != VERSION and self._reader.inputs[column.name].kind == "number"

    def _read_header(self) -> dict[int, _Column]:
        columns: dict[int, _Column] = {}
        faults, place = [], self.sheet.place(self._header)
        for index, cell in enumerate(self._header.cells):
            column = self._column(cell.text)
            if column is None:
                likely = closest(cell.text, [*self._reader.inputs, VERSION])
                hint = f'; did you mean "{likely}"?' if likely else ""
                if cell.text:
                    self.remarks.append(f"{place}: {quoted(cell.text)} is not an input{hint}")
                continue
            units = self._reader.units(column.name) if self._is_number(column) else {}
            if any(other.name == column.name for other in columns.values()):
                faults.append(Fault(place, f"two columns give {column.name}", "remove one"))
            elif units and column.unit and unit_key(column.unit) not in map(unit_key, units):
                cause = f"{quoted(cell.text)} has an unknown unit"
                faults.append(Fault(place, cause, "use " + ", ".join(units)))
            columns[index] = column if units else column._replace(unit="")
        if not self._rows:
            faults.append(Fault(place, "no drive follows the header", "add a row for each"))
        if faults:
            raise FaultsFound(faults)
        return columns

    def _typed(self, row: Row) -> tuple[dict[str, str | float], list[Mistake]]:
        typed: dict[str, str | float] = {}
        mistakes = []
        if self.sheet.separator and len(row.cells) > len(self._header.cells):
            remedy = "head every column, and quote a cell that holds the separator"
            mistakes.append(Mistake("the row", "it has more cells than the header", remedy))
        for index, column in self._columns.items():
            cell = row.cell(index)
            if cell.problem:
                mistakes.append(Mistake(column.name, *cell.problem))
            elif cell.kind == "number":
                # With an exponent, 1.480 cannot be taken for 1480.
                exact = f"{float(cell.text):.12e} {column.unit}"
                typed[column.name] = exact if column.unit else float(cell.text)
            elif cell.text.strip("-–—"):
                is_bare = column.unit and re.fullmatch(r"[-+−\d\s.,'’eE/]+", cell.text)
                typed[column.name] = f"{cell.text} {column.unit}" if is_bare else cell.text
        return typed, mistakes


def _key(heading: str) -> str:
    """A single letter keeps its case: T is no temperature, and N no speed."""
    letters = re.sub(r"[\s_]", "", heading.translate(_LOOK_ALIKES))
    return letters.lower() if len(letters) > 1 else letters
