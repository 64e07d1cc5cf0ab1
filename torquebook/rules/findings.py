"""What every kind of rule yields: a finding, and the written figures that it rests on."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from torquebook.cells import Figure
from torquebook.faults import Place
from torquebook.model.catalogue import Product

# Sums of printed decimals are not exact in binary.
NOISE = 1e-9


class Reading(NamedTuple):
    """One figure of one product, and where it is written."""

    product: Product
    key: str
    figure: Figure
    place: Place

    @property
    def row(self) -> str:
        """The size, and the option unless other options share the cell."""
        product = self.product
        others = [p for p in product.version.sizes[product.size] if p.option != product.option]
        is_shared = any(p.places.get(self.key) == self.place for p in others)
        option = f" option {product.option}" if product.option and not is_shared else ""
        return f"size {product.size}{option}"

    def __str__(self) -> str:
        return f"{self.key} = {self.figure.written}"


@dataclass(eq=False)
class Finding:
    """`own` are the figures of `product` that break the rule, `others` those they were held to.

    A formula about texts or missing figures may have neither; `place` then says where to look.
    """

    rule: str
    product: Product
    expected: str
    own: list[Reading]
    others: list[Reading]
    place: Place | None = None

    @property
    def readings(self) -> list[Reading]:
        return self.own + self.others

    @property
    def places(self) -> frozenset[Place]:
        return frozenset(reading.place for reading in self.readings)


def readings(product: Product, keys: Iterable[str]) -> list[Reading]:
    """Each written figure behind `keys` once: a derived one gives way to what it is made of."""
    found: dict[Place, Reading] = {}
    for key in keys:
        if (figure := product.figure(key)) is None:
            continue
        behind = readings(product, _made_of(product, key))
        for reading in behind or [Reading(product, str(key), figure, product.places[key])]:
            found.setdefault(reading.place, reading)
    return list(found.values())


def _made_of(product: Product, key: str) -> list[str]:
    """Only figures that come before `key`, so that faulty content cannot lead in a circle."""
    keys = product.version.keys
    return [
        name
        for derived, formula in product.version.file.derived.items()
        if derived == key
        for name in formula.names
        if name in keys[: keys.index(key)]
    ]


@lru_cache(maxsize=4096)
def numbers_in(label: str) -> tuple[Figure, ...]:
    return tuple(Figure.of(float(digits)) for digits in re.findall(r"\d+(?:\.\d+)?", label))


def rounded(number: float) -> str:
    """A computed number, short enough for a message."""
    return Figure.of(round(number, 2) if abs(number) >= 1 else float(f"{number:.3g}")).written
