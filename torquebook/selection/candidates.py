"""A version in; its sizes and options out, smallest first, as a method's formulas see them."""

import itertools
from dataclasses import dataclass

from torquebook.cells import ON_REQUEST, Figure
from torquebook.content.schema.method import MixedOptions
from torquebook.formula import Value
from torquebook.model.catalogue import Catalogue, Product, Version
from torquebook.model.selection import Method

TRAIT = "has_"
# What formulas know of a candidate besides its figures and traits.
FACTS = ("offered_option", "mixed")


@dataclass(eq=False)
class Candidate:
    """A mixed option is no product of its own: `product` is the first of its two."""

    product: Product
    option: str | None
    scope: dict[str, Value]
    earlier_edition: bool


def candidates(version: Version, method: Method) -> list[Candidate]:
    traits = {TRAIT + name: name in version.traits for name in version.family.catalogue.file.traits}
    unlisted = ON_REQUEST if version.file.option else None
    wanted = names_needed(method, version.family.catalogue)
    found = []
    for products in version.sizes.values():
        of_size = []
        for product in products:
            option = product.option and str(product.option)
            facts: dict[str, Value] = {"offered_option": option or unlisted, "mixed": False}
            everything = {**product.values, **traits, **facts}.items()
            scope: dict[str, Value] = {
                str(key): value for key, value in everything if key in wanted and value is not None
            }
            of_size.append(Candidate(product, option, scope, product.earlier_edition))
        found += of_size + (_mixed(of_size, method.mixed_options) if method.mixed_options else [])
    return found


def _mixed(standard: list[Candidate], rule: MixedOptions) -> list[Candidate]:
    """Of a figure other than `mean_of` in which the two differ, nothing is published."""
    mixed: dict[str | None, Candidate] = {}
    for one, other in itertools.combinations(standard, 2):
        a, b = one.product.figure(rule.mean_of), other.product.figure(rule.mean_of)
        if a is None or b is None or rule.when.evaluate(one.scope) is not True:
            continue
        mean = Figure.of((a + b) / 2)
        scope = {k: v if v == other.scope.get(k) else ON_REQUEST for k, v in one.scope.items()}
        scope |= {str(rule.mean_of): mean, "offered_option": mean.written, "mixed": True}
        earlier = one.earlier_edition or other.earlier_edition
        mixed.setdefault(mean.written, Candidate(one.product, mean.written, scope, earlier))
    return [c for option, c in mixed.items() if all(option != s.option for s in standard)]


def names_needed(method: Method, catalogue: Catalogue) -> set[str]:
    curves = [catalogue.series(step.series.of) for step in method.steps.values() if step.series]
    return method.names.union(key for points in curves for _, key in points)
