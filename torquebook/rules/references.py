"""Checks the rules themselves: a rule with a wrong name in it would never find anything."""

from collections.abc import Iterator

from torquebook.content.nodes import Scalar
from torquebook.content.schema.rules import ConstantRule, FormulaRule, Rule, RulesFile
from torquebook.faults import Fault, quoted
from torquebook.formula.syntax import COMPARISONS, Tree
from torquebook.model.catalogue import Catalogue, Version
from torquebook.model.references import repeated, unknown
from torquebook.rules.formulas import conditions
from torquebook.rules.scopes import covered, loans, names_of, needed_keys

# Its rules may wait for a family that has their figures.
_SHARED_FILE = "content/rules.yaml"


def faults_in_rules(catalogue: Catalogue) -> Iterator[Fault]:
    shared = [name for name, _ in _rules(catalogue.rules)]
    files = [(catalogue.rules, list(catalogue.versions.values()))]
    files += [(f.rules, list(f.versions.values())) for f in catalogue.families.values()]
    for file, versions in files:
        if file is None:
            continue
        own = [] if file is catalogue.rules else [name for name, _ in _rules(file)]
        yield from repeated(shared + own)
        yield from unknown((e.rule for e in file.exceptions), shared + own, "there is no rule")
        known = list(dict.fromkeys(name for version in versions for name in names_of(version)))
        for _, rule in _rules(file):
            yield from unknown(rule.versions, known, "there is no version")
            if isinstance(rule, FormulaRule | ConstantRule):
                yield from _formula(rule, versions, catalogue)
        yield from _lists(file, catalogue)


def _rules(file: RulesFile | None) -> list[tuple[Scalar, Rule]]:
    if file is None:
        return []
    kinds = (file.formulas, file.constants, file.curves, file.trends, file.neighbours)
    return [item for kind in kinds for item in kind.items()]


def _formula(
    rule: FormulaRule | ConstantRule, versions: list[Version], catalogue: Catalogue
) -> Iterator[Fault]:
    formula = rule.holds if isinstance(rule, FormulaRule) else rule.of
    if isinstance(rule, FormulaRule) and not all(map(_is_condition, conditions(formula.tree))):
        cause = f"{quoted(formula.source)} is neither true nor false"
        yield Fault(formula.place, cause, "compare two figures, with == or < for example")
    keys = needed_keys(rule)
    if faults := list(unknown(keys, catalogue.quantities, "unknown quantity")):
        yield from faults
    elif not keys:
        yield Fault(formula.place, "the formula has no quantity in it", "name what it checks")
    elif rule.versions:
        for version in versions:
            if version.slug in rule.versions or version.id in rule.versions:
                yield from unknown(keys, version.keys, f"{version.id} has no figure")
    elif rule.place.file != _SHARED_FILE and not covered(rule, versions):
        cause = "no version of the family has all the figures in this rule"
        yield Fault(formula.place, cause, "correct the formula, or remove the rule")
    for family in dict.fromkeys(version.family for version in covered(rule, versions)):
        for _, slug, key in loans(rule):
            yield from unknown([slug], family.versions, f"{family.id} has no version")
            if lender := family.versions.get(slug):
                yield from unknown([key], lender.keys, f"{lender.id} has no figure")


def _is_condition(tree: Tree) -> bool:
    if tree[0] == "if":
        return _is_condition(tree[2]) and _is_condition(tree[3])
    return tree[0] in (*COMPARISONS, "and", "or", "not") or tree[1] in ("given", "known")


def _lists(file: RulesFile, catalogue: Catalogue) -> Iterator[Fault]:
    series = list(dict.fromkeys(q.series for q in catalogue.quantities.values() if q.series))
    keys = [key for exemption in file.exceptions for key in exemption.figures]
    for course in (*file.curves.values(), *file.trends.values()):
        if not course.rising and not course.falling:
            yield Fault(course.place, "the rule checks nothing", 'list "rising" or "falling"')
    for curve in file.curves.values():
        yield from unknown(curve.rising + curve.falling, series, "no quantity is in the series")
    for trend in file.trends.values():
        keys += trend.rising + trend.falling
    for rule in file.neighbours.values():
        keys += rule.of + rule.without
        if rule.factor <= 1:
            cause = f"a factor of {rule.factor.written} leaves no room around the trend"
            yield Fault(rule.place, cause, "give a factor above 1, such as 2")
    yield from unknown(keys, catalogue.quantities, "unknown quantity")
