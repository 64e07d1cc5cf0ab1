"""What any spreadsheet is read into: sheets of rows of fields, and the count that bounds them."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from torquebook import limits
from torquebook.faults import Fault, FaultsFound, Place, quoted

Kind = Literal["text", "number", "date", "percent", "error", "uncalculated"]

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
# Errors as Excel and LibreOffice write them in any language: #DIV/0!, #ЗНАЧ!, #¡REF!, Err:502.
_ERROR = re.compile(r"#[¡¿]?[^\W\d][\w/.]{1,12}[!?]|#[^\W\d]/[^\W\d]|#{3,}|[^\W\d]{3,6}:[57]\d\d")
# 2026-03-08, 03/08/26, 08-Mar, 01.май, mar-26, with or without a time.
_DATE = re.compile(
    r"(\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\2\d\d(\d\d)?)([ T]\d\d?:\d\d.*)?"
    r"|\d\d?[ ./-]{1,2}(?P<after>[^\W\d]{3,4})\.?([ ./-]\d{2,4})?"
    r"|(?P<before>[^\W\d]{3,4})\.?[ ./-]\d\d"
)
_MONTHS = re.compile(
    "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|ene|abr|ago|dic"
    "|sty|lut|kwi|maj|cze|lip|sie|wrz|paź|lis|gru"
    "|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек",
    re.IGNORECASE,
)


class Field(NamedTuple):
    """One cell, trimmed.

    Only a workbook has the kind "number": its text then has a decimal point, no exponent and no
    idle zeros, and `decimals` are the fewest that the cell's format shows, if it says.
    """

    text: str = ""
    kind: Kind = "text"
    decimals: int | None = None

    @property
    def problem(self) -> tuple[str, str] | None:
        """The cause and the remedy, if the spreadsheet has made the cell useless as a value."""
        shown = quoted(self.text)
        match self.kind:
            case "date":
                return (
                    f"{shown} is a date, which a spreadsheet makes of entries like 3/8 or 1.5",
                    "type a number with your own decimal sign, or a text after an apostrophe: '3/8",
                )
            case "percent":
                return f"{shown} is a percentage", "format the cell as a number, and retype it"
            case "error":
                return f"{shown} is a spreadsheet's error", "correct the formula, or type the value"
            case "uncalculated":
                return (
                    f"the formula {shown} has no saved result",
                    "open the file in Excel or LibreOffice and save it, or type the value",
                )
        return None


class Row(NamedTuple):
    """`number` is the row in a workbook, or the line in a CSV file. The last cell is filled."""

    number: int
    cells: list[Field]

    def cell(self, index: int) -> Field:
        return self.cells[index] if index < len(self.cells) else Field()


@dataclass
class Sheet:
    """`rows` leaves out the empty ones.

    A workbook's sheet has a `name`; a CSV file has a `separator`, and has `guessed_encoding` if it
    was not Unicode, so that its letters beyond ASCII are not certain.
    """

    file: str
    name: str = ""
    rows: list[Row] = field(default_factory=list)
    hidden: bool = False
    separator: str | None = None
    guessed_encoding: str | None = None

    def place(self, row: Row | None = None, index: int = 0) -> Place:
        file = f"{self.file}, sheet {quoted(self.name)}" if self.name else self.file
        return Place(file, row.number if row else 0, index)

    def split(self, is_heading: Callable[[str], object]) -> tuple[Row | None, list[Row]]:
        """The header, which is the top row with most headings, and the rows under it."""
        counts = [sum(bool(is_heading(c.text)) for c in row.cells) for row in self.rows[:20]]
        if not any(counts):
            return None, self.rows
        index = counts.index(max(counts))
        return self.rows[index], self.rows[index + 1 :]


@dataclass
class Tally:
    """Adds the rows of one file to its sheets, and refuses a file that has too many."""

    rows: int = 0
    cells: int = 0

    def add(self, sheet: Sheet, number: int, cells: list[Field]) -> None:
        self.cells += len(cells) or 1
        while cells and not cells[-1].text:
            cells.pop()
        if cells:
            self.rows += 1
            sheet.rows.append(Row(number, cells))
        if self.rows > limits.SPREADSHEET_ROWS or self.cells > limits.SPREADSHEET_CELLS:
            cause = (
                f"the file has over {limits.SPREADSHEET_ROWS:,} rows "
                f"or {limits.SPREADSHEET_CELLS:,} cells"
            )
            remedy = "split it, or delete the unused rows and columns"
            raise refusal(sheet.place(Row(number, cells)), cause, remedy)


def text_field(written: str) -> Field:
    """A cell that was saved as text, which may still show a date or an error."""
    text = written.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).strip()
    if not 3 <= len(text) <= 40:
        return Field(text)
    if _ERROR.fullmatch(text):
        return Field(text, "error")
    date = _DATE.fullmatch(text)
    month = date and (date["after"] or date["before"])
    return Field(text, "date" if date and (not month or _MONTHS.match(month)) else "text")


def refusal(place: Place, cause: str, remedy: str) -> FaultsFound:
    return FaultsFound([Fault(place, cause, remedy)])
