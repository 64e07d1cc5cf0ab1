"""One cell of a spreadsheet in; what it is to be in the YAML out, or why it cannot be trusted.

Each is read beside the cell as it was exported. One that still means the same comes back exactly
as it was written, and one that a spreadsheet has visibly mangled is refused.
"""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from torquebook import limits
from torquebook.cells import ON_REQUEST, parse_figure
from torquebook.faults import quoted
from torquebook.sheet.layout import ASKED_FOR, DOES_NOT_APPLY
from torquebook.sheet.numbers import readings
from torquebook.tabular import Field, Sheet
from torquebook.tabular.grid import text_field

_WORDS = dict.fromkeys("~-–—−", "~") | dict.fromkeys((ASKED_FOR, "on-request"), ON_REQUEST.value)
_USE_UNICODE = 'save it as "CSV UTF-8" or .xlsx, and retype the cell'


@dataclass
class EntryReader:
    """Its methods raise ValueError(cause, remedy). `decimal` is the file's sign, if it shows."""

    sheet: Sheet
    decimal: str | None

    def key(self, cell: Field, exported: set[str]) -> str:
        """A cell that names its row. `exported` are those of its column."""
        text = _unquoted(cell)
        if text in exported:
            return text
        for before in exported:
            self._check_letters(text, before)
        text = self.text(cell, None)
        if text in _WORDS.values():
            raise ValueError(f"{quoted(cell.text)} cannot name a row", "write its size or option")
        text = re.sub(r"(?<=\d) ?[×хХX] ?(?=\d)", "x", re.sub(r"(?<=\d),(?=\d)", ".", text))
        # A spreadsheet makes 10 of the size 010, and 2.5 of 2.50.
        alike = [b for b in exported if re.fullmatch(r"[0-9]+(\.[0-9]+)?", b) and _same(text, b)]
        return alike[0] if text not in exported and len(alike) == 1 else text

    def text(self, cell: Field, before: str | None) -> str:
        text = _unquoted(cell)
        if before is not None and text_field(before).text in (text, cell.text):
            return before
        if word := self._word(cell):
            return word
        self._check_letters(text, before or "")
        if self.sheet.guessed_encoding and not text.isascii():
            cause = f"the file is in a legacy code page, so {quoted(text)} may be misread"
            raise ValueError(cause, _USE_UNICODE)
        if not text.isprintable() or len(text) > limits.TEXT_LENGTH:
            cause = f"{quoted(text)} has a line break or a hidden character, or is far too long"
            raise ValueError(cause, "retype it on one line")
        if re.fullmatch(r"\d+/\d+", before or "") and re.fullmatch(r"\d{5}|\d*[.,]\d+", text):
            cause = f"the spreadsheet has made the number {text} of a fraction like {before}"
            raise ValueError(cause, f"retype it after an apostrophe: '{before}")
        return text

    def figure(self, cell: Field, before: str | None, padding: int) -> str:
        if word := self._word(cell):
            return word
        found = {".": Decimal(cell.text)} if cell.kind == "number" else readings(_unquoted(cell))
        old = readings(before or "").get(".")
        if before and old in found.values():
            return before
        value = self._choose(cell.text, found)
        if before and old:
            _check_mangling(cell.text, value, before, old)
        decimals = -int(value.as_tuple().exponent)
        if decimals > limits.DECIMALS:
            cause = f"{quoted(cell.text)} has over {limits.DECIMALS} decimals"
            raise ValueError(cause, "round it as it is to be printed, with ROUND in a formula")
        least = padding if cell.decimals is None else min(cell.decimals, limits.DECIMALS)
        written = f"{value or abs(value):.{max(decimals, least)}f}"
        parse_figure(written)
        return _in_style_of(before or "", written)

    def _word(self, cell: Field) -> str | None:
        if cell.problem:
            raise ValueError(*cell.problem)
        if not _unquoted(cell):
            remedy = f'fill it in, with {DOES_NOT_APPLY} if it does not apply, or "{ASKED_FOR}"'
            raise ValueError("the cell is empty", remedy)
        return _WORDS.get(" ".join(_unquoted(cell).lower().split()))

    def _choose(self, text: str, found: dict[str, Decimal]) -> Decimal:
        if not found:
            remedy = f'write a number with no unit, {DOES_NOT_APPLY} or "{ASKED_FOR}"'
            raise ValueError(f"{quoted(text)} is not a number", remedy)
        small, large = min(found.values(), key=abs), max(found.values(), key=abs)
        if small == large or (self.decimal and self.decimal in text):
            return small
        raise ValueError(
            f"{quoted(text)} could be {small:f} or {large:f}",
            f"write {large:f} without the separator, or {small:f}0 with one more decimal",
        )

    def _check_letters(self, text: str, before: str) -> None:
        """A code page writes 4? or 4U for the 4Ü that it lacks."""
        if self.sheet.separator is None or before.isascii():
            return
        bare = unicodedata.normalize("NFKD", before).encode("ascii", "ignore")
        if text in (bare.decode("ascii"), before.encode("ascii", "replace").decode("ascii")):
            cause = f"{quoted(before)} has become {quoted(text)}: the code page lacks a letter"
            raise ValueError(cause, _USE_UNICODE)


def _unquoted(cell: Field) -> str:
    """Less the apostrophe that guards a text in CSV, which stays if that is saved as a workbook."""
    return re.sub(r"^'\s*(?=.)", "", cell.text)


def _same(text: str, before: str) -> bool:
    return readings(text).get(".") == Decimal(before)


def _check_mangling(text: str, value: Decimal, before: str, old: Decimal) -> None:
    decimals = -int(old.as_tuple().exponent)
    if decimals > 0 and value == old.scaleb(decimals):
        raise ValueError(
            f"{before} has become {text}: the spreadsheet seems to have dropped the decimal sign",
            "export .xlsx, or CSV with --lang for its language; if it is meant, edit the YAML",
        )
    digits = len(value.as_tuple().digits)
    half_step = Decimal("0.5").scaleb(value.adjusted() - digits + 1)
    if "E" in text and abs(value - old) <= half_step:
        raise ValueError(
            f"{text} is {before} as a spreadsheet rounds it for display",
            "format the cell as a number with all its digits, or save as .xlsx",
        )


def _in_style_of(before: str, written: str) -> str:
    """1060000 is written 1.060e6 where 1.053e6 stood."""
    style = re.fullmatch(r"[0-9]\.([0-9]+)e[0-9]+", before)
    if not style or not written.isdecimal() or len(written) <= len(style[1]):
        return written
    fraction = written[1:].rstrip("0").ljust(len(style[1]), "0")
    return f"{written[0]}.{fraction}e{len(written) - 1}"
