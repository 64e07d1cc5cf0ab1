"""Numbers as people type them: text such as "1 480", "1,06" or "100 hp" in, a number out.

site/assets/js/typed.js does the same in the browser.
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from torquebook.faults import quoted

_TYPED = re.compile(
    r"([-+]?) ?([0-9.,](?:[0-9.,]|[ '’](?=[0-9]{3}(?![0-9/])))*)([eE][-+]?[0-9]{1,3})? ?(.*)"
)
# Unicode's normal form would turn 10³ into 103, and ① into 1.
_RAISED = re.compile(r"[²³¹⁰-₉①-⓿]")
_WHOLE = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([., '’])[0-9]{3}(\1[0-9]{3})*")
_FRACTION = re.compile(r"(?:([0-9]{1,3})[ -])?([0-9]{1,2})[/⁄](2|4|8|16|32|64) ?([^0-9.,/ ].*)")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


class Convention(NamedTuple):
    """The signs that are known to start decimals, and to part thousands, in 1,480 or 1.480."""

    decimal: str = ""
    group: str = ""


ARGUMENTS = Convention(decimal=".")
DECIMAL_POINT = Convention(".", ",")
DECIMAL_COMMA = Convention(",", ".")


class Unreadable(ValueError):
    """Carries the cause and the remedy."""


def read_number(
    text: str, convention: Convention = ARGUMENTS, units: Mapping[str, float] | None = None
) -> float:
    """`units` are those that may follow the number, with what one of each is worth."""
    match = _parts(_without_fraction(text))
    digits = match and _plain_digits(match[2], convention)
    if not match or not digits or (match[4] and not units):
        raise Unreadable(f"{quoted(text)} is not a number", "write it like 1480 or 1.06")
    number = float(f"{match[1]}{digits}{match[3] or ''}")
    if not match[4] or not units:
        return number
    factors = {unit_key(unit): factor for unit, factor in units.items()}
    if unit_key(match[4]) not in factors:
        raise Unreadable(f"{quoted(text)} has an unknown unit", "use " + ", ".join(units))
    return float(f"{number * factors[unit_key(match[4])]:.12g}")


def convention_of(texts: Iterable[str], otherwise: Convention) -> Convention:
    """What the numbers of a file say of its decimal sign. If they disagree, nothing is settled."""
    signs = set()
    for text in texts:
        match = _parts(text)
        if match and not _EITHER.fullmatch(match[2]) and _plain_digits(match[2], Convention()):
            signs.add(_decimal_sign(match[2], Convention()))
    signs.discard("")
    if len(signs) == 1:
        return DECIMAL_COMMA if signs == {","} else DECIMAL_POINT
    return Convention() if signs else otherwise


def unit_key(unit: str) -> str:
    return re.sub(r"[\s.·⋅*^-]", "", _tidy(unit)).lower()


def _without_fraction(text: str) -> str:
    """Inch shafts are given as fractions: 1 3/8 in. Only with a unit, since 3/8 may be a date."""
    match = _FRACTION.fullmatch(_tidy(re.sub("(?<=[0-9])(?=[¼-¾⅛-⅞])", " ", text)))
    if not match or int(match[2]) >= int(match[3]):
        return text
    return f"{int(match[1] or 0) + int(match[2]) / int(match[3]):.12e} {match[4]}"


def _parts(text: str) -> re.Match[str] | None:
    """The sign, digits, exponent and unit. A raised digit can only be part of the unit."""
    return _TYPED.fullmatch(_tidy(_RAISED.sub(r"^\g<0>", text)))


def _tidy(text: str) -> str:
    return " ".join(re.sub("[−–]", "-", unicodedata.normalize("NFKC", text)).split())


def _decimal_sign(digits: str, convention: Convention) -> str:
    signs = re.findall(r"[.,]", digits)
    if not signs or signs.count(signs[-1]) > 1:
        return ""
    if not _EITHER.fullmatch(digits) or signs[-1] == convention.decimal:
        return str(signs[-1])
    if signs[-1] == convention.group:
        return ""
    whole, rest = digits.split(signs[-1])
    fraction = f"{whole}.{rest}".rstrip("0").rstrip(".") if rest[-1] == "0" else f"{whole}.{rest}0"
    raise Unreadable(
        f"{quoted(digits)} can be read in two ways", f"write {whole}{rest} or {fraction}"
    )


def _plain_digits(digits: str, convention: Convention) -> str | None:
    sign = _decimal_sign(digits, convention)
    whole, fraction = digits.split(sign) if sign else (digits, "")
    if not _WHOLE.fullmatch(whole) or not re.fullmatch("[0-9]*", fraction) or not whole + fraction:
        return None
    return f"{re.sub('[^0-9]', '', whole)}.{fraction}"
