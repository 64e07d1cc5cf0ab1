"""Constants: a formula that gives one value in all options of a size, or all sizes of an option."""

from collections.abc import Iterator

from torquebook.content.schema.rules import ConstantRule
from torquebook.formula import FormulaError
from torquebook.model.catalogue import Product
from torquebook.rules.findings import NOISE, Finding, readings, rounded
from torquebook.rules.scopes import Scopes


def broken_constants(name: str, rule: ConstantRule, scopes: Scopes) -> Iterator[Finding]:
    groups: dict[object, list[tuple[float, Product]]] = {}
    for product, scope in scopes:
        try:
            value = rule.of.evaluate(scope)
        except FormulaError as error:
            expected = f"{rule.of.source} is constant, but {error.cause}"
            yield Finding(name, product, expected, readings(product, rule.of.names), [])
            continue
        if isinstance(value, float):
            row = product.size if rule.per == "size" else product.option
            groups.setdefault((product.version, row), []).append((value, product))
    within = f" within {rule.within.written}" if rule.within else ""
    for group in groups.values():
        usual, witness = sorted(group, key=lambda member: member[0])[len(group) // 2]
        for value, product in group:
            if abs(value - usual) > (rule.within or 0) + NOISE * abs(usual):
                expected = (
                    f"{rule.of.source} is constant for each {rule.per}{within}, "
                    f"but this gives {rounded(value)} against {rounded(usual)}"
                )
                own, others = (readings(p, rule.of.names) for p in (product, witness))
                yield Finding(name, product, expected, own, others)
