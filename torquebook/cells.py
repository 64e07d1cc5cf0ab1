"""What a table cell can be: a figure, a text, on request, or None where it does not apply."""

import enum
import functools
import re
from decimal import Decimal
from typing import Final, Self, TypeAlias

from torquebook import limits
from torquebook.faults import quoted


class OnRequest(enum.Enum):
    ON_REQUEST = "on-request"


ON_REQUEST: Final = OnRequest.ON_REQUEST


class Figure(float):
    """A number that remembers how many decimals it is printed with: 0.20 is not 0.2."""

    decimals: int

    def __new__(cls, value: float, decimals: int = 0) -> Self:
        figure = super().__new__(cls, value)
        figure.decimals = decimals
        return figure

    @classmethod
    def of(cls, value: float) -> Self:
        """A computed value, less the noise of binary arithmetic, with the decimals it needs."""
        exact = (
            round(Decimal(f"{value:.12g}"), 6).normalize() if abs(value) < 1e15 else Decimal(value)
        )
        return cls(float(exact) + 0.0, _decimals(exact))

    @property
    def written(self) -> str:
        """As it is written in content."""
        return f"{self:.{self.decimals}f}"


Cell: TypeAlias = Figure | str | OnRequest | None


class NotAFigure(ValueError):
    """Carries the cause and the remedy."""


_FIGURE = re.compile(r"[-+]?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]{1,3})?")


@functools.lru_cache(maxsize=10_000)
def parse_figure(text: str) -> Figure:
    if not _FIGURE.fullmatch(text):
        raise NotAFigure(*_why_not(text))
    exact = Decimal(text)
    if abs(exact) >= limits.LARGEST_FIGURE or _decimals(exact) > limits.DECIMALS:
        raise NotAFigure(
            f"{quoted(text)} is out of range",
            f"stay below {limits.LARGEST_FIGURE:.0e}, with up to {limits.DECIMALS} decimals",
        )
    return Figure(float(exact), _decimals(exact))


def _decimals(number: Decimal) -> int:
    return max(0, -int(number.as_tuple().exponent))


def _why_not(text: str) -> tuple[str, str]:
    shown = quoted(text)
    if re.fullmatch(r"[-+]?[0-9]+,[0-9]+", text):
        return f"{shown} has a decimal comma", comma_remedy(text)
    if re.fullmatch(r"[-+]?0[0-9]+", text):
        return f"{shown} starts with a zero", "remove the zero, or add the missing decimal point"
    if re.fullmatch(r"[0-9]+([\s_'][0-9]{3})+(\.[0-9]+)?", text):
        return f"{shown} has separated thousands", "write " + re.sub(r"[\s_']", "", text[:60])
    if text.strip() in ("", "-", "–", "—"):
        return f"{shown} is not a number", "write a number, ~ (does not apply) or on-request"
    if "request" in text.lower():
        return f"{shown} is not a number", "write on-request"
    return f"{shown} is not a number", "write it like 1200 or 43.5, with no unit"


def comma_remedy(text: str) -> str:
    remedy = f"write {text[:60].replace(',', '.')}"
    if re.search(r",[0-9]{3}$", text):
        remedy += f" (or {text[:60].replace(',', '')}, if the comma parts thousands)"
    return remedy
