"""Identities and inequalities: a formula that must hold in every product."""

from collections.abc import Iterator
from operator import itemgetter

from torquebook.content.schema.rules import FormulaRule
from torquebook.faults import Place
from torquebook.formula import FormulaError, Scope
from torquebook.formula.evaluate import compile_tree
from torquebook.formula.syntax import COMPARISONS, Tree, children
from torquebook.rules.findings import NOISE, Finding, readings, rounded
from torquebook.rules.scopes import Scopes


class _Clause:
    """One of the conditions that `and` or a chain of comparisons joins. It has its own suspects."""

    def __init__(self, tree: Tree, within: float) -> None:
        self.operator = tree[0]
        self.names = list(dict.fromkeys(_names(tree)))
        self.within = within
        self.whole = compile_tree(tree)
        self.sides = [compile_tree(side) for side in children(tree) if tree[0] in COMPARISONS]

    def objection(self, scope: Scope) -> str | None:
        """None if it holds, or if a figure in it is not known."""
        try:
            if self.whole(scope) is not False:
                return None
            sides = [side(scope) for side in self.sides]
        except FormulaError as error:
            return f", but {error.cause}"
        match sides:
            case [float(left), float(right)]:
                slack = self.within + NOISE * max(abs(left), abs(right))
                if self.operator in ("==", "<=", ">=") and abs(left - right) <= slack:
                    return None
                return f", but this gives {rounded(left)} against {rounded(right)}"
        return ""


def broken_formulas(name: str, rule: FormulaRule, scopes: Scopes) -> Iterator[Finding]:
    expected = rule.holds.source + (f" within {rule.within.written}" if rule.within else "")
    for clause in _clauses(rule):
        # Versions and options share most figures, so each set of them is worked out once.
        objections: dict[object, str | None] = {}
        figures_of = itemgetter(*clause.names) if clause.names else len
        for product, scope in scopes:
            try:
                figures = figures_of(scope)
            except KeyError:  # Its size or option is not a number.
                continue
            if figures not in objections:
                objections[figures] = clause.objection(scope)
            if (objection := objections[figures]) is not None:
                own = readings(product, clause.names)
                places = [product.places[key] for key in clause.names if key in product.places]
                place = None if own else [*places, rule.place][0]
                yield Finding(name, product, expected + objection, own, [], place)


def confirmed_places(rule: FormulaRule, scopes: Scopes) -> Iterator[Place]:
    """The figures that an exact identity bears out. They are less likely to be the wrong ones."""
    for clause in _clauses(rule):
        if clause.operator != "==" or clause.within:
            continue
        for product, scope in scopes:
            known = all(isinstance(scope.get(name), float) for name in clause.names)
            if known and clause.objection(scope) is None:
                own = readings(product, clause.names)
                if len(own) > 1:
                    yield from (reading.place for reading in own)


def _clauses(rule: FormulaRule) -> list[_Clause]:
    return [_Clause(tree, rule.within or 0) for tree in conditions(rule.holds.tree)]


def conditions(tree: Tree) -> list[Tree]:
    if tree[0] != "and":
        return [tree]
    return [part for child in children(tree) for part in conditions(child)]


def _names(tree: Tree) -> Iterator[str]:
    if tree[0] == "name":
        yield tree[1]
    for child in children(tree):
        yield from _names(child)
