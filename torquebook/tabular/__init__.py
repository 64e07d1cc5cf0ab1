"""A CSV or XLSX file, as spreadsheets really save it, in; its sheets of numbered rows out.

The kind of file is told from its bytes, not its name. Cells are left as text: what a comma in a
number means is for the caller to decide, helped by `Field.kind` and `Sheet.separator`.
"""

from pathlib import Path

from torquebook import limits
from torquebook.faults import Place
from torquebook.tabular.delimited import read_delimited
from torquebook.tabular.grid import Field, Row, Sheet, refusal

__all__ = ["Field", "Row", "Sheet", "parse_sheets", "read_sheets"]

_SAVE_AGAIN = 'save it as "Excel Workbook (.xlsx)" or "CSV UTF-8"'
_OTHER_KINDS = (
    (b"\xd0\xcf\x11\xe0", "it is an old .xls workbook, or one with a password"),
    (b"%PDF", "it is a PDF"),
    (b"\x1f\x8b", "it is compressed"),
    (b"<", "it is a web page or XML"),
)


def read_sheets(path: Path, encoding: str | None = None) -> list[Sheet]:
    """Raises FaultsFound. A CSV file is one sheet; `encoding` names its legacy code page."""
    place = Place(str(path))
    if path.is_dir():
        raise refusal(place, "it is a folder", "name an .xlsx or .csv file")
    try:
        with path.open("rb") as file:
            data = file.read(limits.SPREADSHEET_BYTES + 1)
    except OSError as error:
        cause = f"it cannot be read ({error.strerror})"
        raise refusal(place, cause, "check its name, and close it in other programs") from None
    return parse_sheets(data, str(path), encoding)


def parse_sheets(data: bytes, file: str, encoding: str | None = None) -> list[Sheet]:
    """The sheets that hold anything: at least one."""
    if len(data) > limits.SPREADSHEET_BYTES:
        raise refusal(Place(file), f"it is over {limits.SPREADSHEET_BYTES:,} bytes", "split it")
    for start, cause in _OTHER_KINDS:
        if data.startswith(start):
            raise refusal(Place(file), cause, _SAVE_AGAIN)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        # openpyxl is slow to import, and CSV does without it.
        from torquebook.tabular.workbook import read_workbook

        sheets = read_workbook(data, file)
    else:
        sheets = [read_delimited(data, file, encoding)]
    if not any(sheet.rows for sheet in sheets):
        raise refusal(Place(file), "it is empty", "fill in a header and rows, and save it")
    return [sheet for sheet in sheets if sheet.rows]
