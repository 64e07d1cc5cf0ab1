"""A name in a method's formulas in; its symbol, label and unit out, wherever they are defined."""

from typing import NamedTuple

from torquebook.content.text import Text
from torquebook.formula.syntax import Tree, names_in
from torquebook.model.catalogue import Catalogue
from torquebook.model.selection import Method


class Term(NamedTuple):
    """`decimals` is set for what is worked out, and `limit` for a coupling's min or max."""

    symbol: str
    label: Text | None = None
    unit: str | None = None
    decimals: int | None = None
    limit: str | None = None


def glossary(method: Method, catalogue: Catalogue) -> dict[str, Term]:
    terms = {}
    for name, quantity in catalogue.quantities.items():
        if name in method.names:
            symbol = str(quantity.symbol)
            # A limit such as d1_max is printed as d_1 over "max", and here needs telling from d_1.
            if name.endswith(("_min", "_max")) and name[-3:] not in symbol:
                symbol += ("," if "_" in symbol else "_") + name[-3:]
            terms[name] = Term(symbol, quantity.label, quantity.unit, limit=quantity.limit)
    for name, entry in catalogue.selection.inputs.items():
        terms[name] = Term(entry.symbol or name, entry.label, entry.unit)
    for key, step in method.steps.items():
        base = terms.get(key, Term(str(key)))
        terms[str(key)] = Term(
            step.symbol or base.symbol,
            step.label or base.label,
            step.unit or base.unit,
            int(step.decimals),
        )
    return terms


def leading_term(tree: Tree, terms: dict[str, Term]) -> Term:
    """The term whose unit and precision a side of a check is shown with."""
    return next((terms[name] for name in names_in(tree) if name in terms), Term(""))
