"""Neighbours: a figure lies near the trend of the figures on either side of it.

Ratings and dimensions follow powers of the size, so the trend is a straight line on log scales.
"""

import math
from collections.abc import Iterator
from itertools import pairwise

from torquebook.content.schema.rules import NeighbourRule
from torquebook.faults import Place
from torquebook.model.catalogue import Version
from torquebook.rules.findings import Finding, numbers_in, rounded
from torquebook.rules.lines import Line, Lines


def far_from_neighbours(
    name: str, rule: NeighbourRule, versions: list[Version], lines: Lines
) -> Iterator[Finding]:
    keys = [key for key in rule.of or _all_keys(versions) if key not in rule.without]
    limit = math.log(rule.factor) if rule.factor > 1 else math.inf  # Reported with the rule.
    for line in _both_ways(versions, keys, lines):
        for index, (distance, trend) in enumerate(_distances(line)):
            if distance > limit:
                reading = line[index]
                expected = (
                    f"{reading.key} is within a factor of {rule.factor.written} "
                    f"of its neighbours' trend, about {rounded(float(f'{trend:.3g}'))}"
                )
                others = [line[other] for other in sorted(_beside(index, len(line)))]
                yield Finding(name, reading.product, expected, [reading], others)


def oddness(versions: list[Version], keys: set[str], lines: Lines) -> dict[Place, float]:
    """How far each figure is from its trend, to tell which of several is likely wrong."""
    found: dict[Place, float] = {}
    for line in _both_ways(versions, sorted(keys), lines):
        for reading, (distance, _) in zip(line, _distances(line), strict=True):
            found[reading.place] = max(distance, found.get(reading.place, 0))
    return found


def _all_keys(versions: list[Version]) -> list[str]:
    return list(dict.fromkeys(key for version in versions for key in version.keys))


def _both_ways(versions: list[Version], keys: list[str], lines: Lines) -> Iterator[Line]:
    for across in ("sizes", "options"):
        yield from (line for line in lines.of(versions, keys, across) if len(line) > 2)


def _beside(index: int, count: int) -> tuple[int, int]:
    """The two figures that set the trend; at an end of the line, the nearer comes first."""
    if index == 0:
        return 1, 2
    return (index - 1, index - 2) if index == count - 1 else (index - 1, index + 1)


def _distances(line: Line) -> Iterator[tuple[float, float]]:
    """For each figure, the log of its ratio to the trend, and the trend's figure."""
    x = _positions(line)
    y = [math.log(abs(reading.figure) or 1) for reading in line]
    for index, reading in enumerate(line):
        near, far = _beside(index, len(line))
        beside = line[near].figure
        if beside * line[far].figure <= 0:
            yield 0, reading.figure
        elif beside * reading.figure <= 0:
            yield math.inf, beside
        else:
            trend = y[near] + (y[far] - y[near]) * (x[index] - x[near]) / (x[far] - x[near])
            if index in (0, len(line) - 1):
                # Beyond the last neighbour the trend may go on or level off.
                trend = sorted((y[near], trend, y[index]))[1]
            yield abs(y[index] - trend), math.copysign(math.exp(min(trend, 100)), beside)


def _positions(line: Line) -> list[float]:
    """By the number in each size or option, so that a gap in the range bends no trend."""
    by_option = line[0].product.size == line[-1].product.size
    labels = [(r.product.option or "") if by_option else r.product.size for r in line]
    x = [math.log(numbers[0]) for numbers in map(numbers_in, labels) if numbers and numbers[0]]
    if len(x) == len(line) and all(a < b for a, b in pairwise(x)):
        return x
    return list(range(len(line)))
