"""Quantities in; the entries that explain their symbols out."""

from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import Markup

from torquebook.language.language import Language
from torquebook.language.typography import symbol


class Symbol(NamedTuple):
    symbol: Markup
    label: Markup
    unit: str


def symbols(lang: Language, keys: Iterable[str]) -> list[Symbol]:
    """In the order of the alphabet. A letter with several meanings has an entry for each."""
    quantities = [lang.catalogue.quantities[key] for key in dict.fromkeys(keys)]
    quantities.sort(key=lambda quantity: (quantity.symbol.lower(), str(quantity.symbol)))
    entries = (
        Symbol(
            symbol(q.symbol),
            lang.text(q.group if q.series and q.group else q.label),
            lang.unit(q.unit),
        )
        for q in quantities
    )
    return list(dict.fromkeys(entries))
