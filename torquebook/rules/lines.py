"""A quantity's written figures in a line: from size to size, or from option to option."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from torquebook.cells import Figure
from torquebook.faults import Place
from torquebook.model.catalogue import Product, Version, in_size_order
from torquebook.rules.findings import Reading, numbers_in

Line = list[Reading]


@dataclass
class Lines:
    """Keeps each line once, though many versions share it and several rules ask for it."""

    _known: dict[tuple[Version, str, str], list[Line]] = field(default_factory=dict)
    _rows: dict[Version, list[list[Product]]] = field(default_factory=dict)

    def of(self, versions: list[Version], keys: Iterable[str], across: str) -> Iterator[Line]:
        """A line that is only a part of another is left out: its gaps would bend its trend."""
        for key in dict.fromkeys(keys):
            lines = [line for version in versions for line in self._cached(version, key, across)]
            seen: list[set[Place]] = []
            for line in sorted(lines, key=len, reverse=True):
                places = {reading.place for reading in line}
                if len(line) > 1 and not any(places <= other for other in seen):
                    seen.append(places)
                    yield line

    def _cached(self, version: Version, key: str, across: str) -> list[Line]:
        if (version, key, across) not in self._known:
            self._known[version, key, across] = self._lines(version, key, across)
        return self._known[version, key, across]

    def _lines(self, version: Version, key: str, across: str) -> list[Line]:
        """A derived figure has no line: those that it is made of have."""
        if key not in version.tabulated:
            return []
        if version not in self._rows:
            sizes = in_size_order(list(version.sizes))
            self._rows[version] = [_by_option(version.sizes[size]) for size in sizes]
        rows = self._rows[version]
        varied = [row for row in rows if row[0].places[key] != row[-1].places[key]]
        if across == "options":
            return [_line(row, key) for row in varied]
        if not varied:
            return [_line([row[0] for row in rows], key)]
        by_option: dict[str | None, list[Product]] = {}
        for row in rows:
            for product in row:
                by_option.setdefault(product.option, []).append(product)
        return [_line(products, key) for products in by_option.values()]


def _by_option(products: list[Product]) -> list[Product]:
    return sorted(products, key=lambda product: numbers_in(product.option or ""))


def _line(products: list[Product], key: str) -> Line:
    """Sizes that share a cell, such as the length of one pin, count once."""
    line: dict[Place, Reading] = {}
    for product in products:
        figure, place = product.values[key], product.places[key]
        if isinstance(figure, Figure) and place not in line:
            line[place] = Reading(product, str(key), figure, place)
    return list(line.values())
