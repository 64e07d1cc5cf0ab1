"""A number as any spreadsheet or person writes it in; every value that it could have out."""

import re
from collections.abc import Iterable
from decimal import Decimal

_SIGNS = str.maketrans("−–", "--")
_GROUP = r"[\s'’]"


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<group>{group}|{_GROUP})[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*"
    return re.compile(
        rf"(?P<sign>[-+]?)(?=[.,]?[0-9])(?P<whole>{grouped}|0|[1-9][0-9]*|)"
        rf"(?:{decimal}(?P<fraction>[0-9]+))?(?P<exponent>[eE][-+]?[0-9]{{1,3}})?"
    )


_PATTERNS = {".": _pattern(r"\.", ","), ",": _pattern(",", r"\.")}


def readings(text: str) -> dict[str, Decimal]:
    """By decimal sign: 43,5 has one reading, 1,350 has two that differ, and 12 mm has none."""
    found = {}
    for sign, pattern in _PATTERNS.items():
        if match := pattern.fullmatch(text.translate(_SIGNS)):
            whole = re.sub(r"\D", "", match["whole"]) or "0"
            parts = match.groupdict("")
            found[sign] = Decimal(f"{parts['sign']}{whole}.{parts['fraction']}{parts['exponent']}")
    return found


def decimal_sign(texts: Iterable[str]) -> str | None:
    """The sign that all the unmistakable numbers use, if there are any and they agree."""
    signs = {sign for text in texts if len(found := readings(text)) == 1 for sign in found}
    return signs.pop() if len(signs) == 1 else None
