"""The bytes of an .xlsx workbook in; its sheets out, once it is known to be of a sane size."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import openpyxl

from torquebook import limits
from torquebook.faults import FaultsFound, Place
from torquebook.tabular.grid import Field, Sheet, Tally, refusal, text_field

_SAVE_AGAIN = 'open it in Excel or LibreOffice, and save it as "Excel Workbook (.xlsx)"'
_SHRINK = "copy the tables alone into a new workbook"
_DOCTYPES = ["<!DOCTYPE".encode(encoding) for encoding in ("utf-8", "utf-16-le", "utf-16-be")]


def read_workbook(data: bytes, file: str) -> list[Sheet]:
    try:
        with warnings.catch_warnings(action="ignore"):
            _check_archive(data, Place(file))
            sheets = _sheets(data, file, results=False)
            if any(c.kind == "uncalculated" for s in sheets for r in s.rows for c in r.cells):
                _fill_results(sheets, _sheets(data, file, results=True))
    except FaultsFound:
        raise
    except Exception:
        # openpyxl answers a damaged file with almost any exception.
        cause = "it is damaged, or not an .xlsx workbook"
        raise refusal(Place(file), cause, _SAVE_AGAIN) from None
    return sheets


def _check_archive(data: bytes, place: Place) -> None:
    """zipfile never unpacks more than a part declares, so the declared sizes are a true bound."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        unpacked = sum(part.file_size for part in parts)
        if len(parts) > limits.WORKBOOK_PARTS or unpacked > limits.WORKBOOK_UNPACKED_BYTES:
            cause = (
                f"it unpacks to over {limits.WORKBOOK_UNPACKED_BYTES:,} bytes "
                f"or {limits.WORKBOOK_PARTS:,} parts"
            )
            raise refusal(place, cause, _SHRINK)
        if "content.xml" in archive.namelist():
            raise refusal(place, "it is an OpenDocument file (.ods)", _SAVE_AGAIN)
        elements = 0
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise refusal(place, "it is not packed as a workbook is", _SAVE_AGAIN)
            with archive.open(part) as member:
                content = member.read(part.file_size)
            if not part.filename.endswith(".svg") and any(d in content for d in _DOCTYPES):
                raise refusal(place, "it declares XML entities, as no workbook does", _SAVE_AGAIN)
            elements += content.count(b"<") - content.count(b"</")
            if elements > limits.WORKBOOK_ELEMENTS:
                cause = f"it has over {limits.WORKBOOK_ELEMENTS:,} XML elements"
                raise refusal(place, cause, _SHRINK)


def _sheets(data: bytes, file: str, *, results: bool) -> list[Sheet]:
    """openpyxl gives either the formulas or their saved results."""
    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=results, keep_links=False
    )
    tally, sheets = Tally(), []
    for page in book.worksheets:
        sheet = Sheet(file, page.title, hidden=page.sheet_state != "visible")
        for number, cells in enumerate(_rows(page), 1):
            tally.add(sheet, number, [_field(cell) for cell in cells])
        sheets.append(sheet)
    return sheets


def _rows(page: Any) -> Iterator[Any]:
    # Some programs declare a wrong extent, and rows outside it would be lost.
    page.reset_dimensions()
    yield from page.iter_rows()


def _fill_results(sheets: list[Sheet], calculated: list[Sheet]) -> None:
    for sheet, results in zip(sheets, calculated, strict=True):
        by_number = {row.number: row for row in results.rows}
        for row in sheet.rows:
            for index, cell in enumerate(row.cells):
                saved = by_number[row.number].cell(index) if row.number in by_number else Field()
                if cell.kind == "uncalculated" and saved.text:
                    row.cells[index] = Field() if saved is _EMPTY_RESULT else saved
            while row.cells and not row.cells[-1].text:
                row.cells.pop()
        sheet.rows = [row for row in sheet.rows if row.cells]


# Tells a formula whose result is "" from one with no result.
_EMPTY_RESULT = Field('""')
_EMPTY = Field()


def _field(cell: Any) -> Field:
    value = cell.value
    if value is None:
        return _EMPTY_RESULT if cell.data_type == "str" else _EMPTY
    if cell.data_type == "f":
        return Field(str(getattr(value, "text", value)) or "=", "uncalculated")
    if cell.data_type == "e":
        return Field(str(value), "error")
    if isinstance(value, bool):
        return Field("yes" if value else "no")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Field(str(value).removesuffix(" 00:00:00"), "date")
    if isinstance(value, int | float):
        return _number(value, cell.number_format or "")
    return text_field(str(value))


def _number(value: float, number_format: str) -> Field:
    """Spreadsheets hold 15 digits; any beyond are the noise of binary arithmetic."""
    exact = Decimal(f"{value + 0.0:.15g}")
    pattern = re.sub(r'"[^"]*"|\[[^]]*]|[\\_*].', "", number_format[:255]).split(";")[0]
    if "%" in pattern:
        return Field(f"{(exact * 100).normalize():f}%", "percent")
    fixed = re.fullmatch(r"[#,0 ]*0(?:\.(0+)#*)?\s*", pattern)
    return Field(f"{exact:f}", "number", len(fixed[1] or "") if fixed else None)
