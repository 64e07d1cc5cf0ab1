"""One check and the sizes of a version in; those that do not fail it out.

A set of sizes is an integer, with a bit for each candidate by its position.
"""

import itertools
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import Any

from torquebook.cells import ON_REQUEST
from torquebook.formula import Value
from torquebook.selection.candidates import Candidate
from torquebook.selection.judge import bound, judge, settled
from torquebook.selection.plan import PlannedCheck
from torquebook.selection.result import Verdict

# Where a required figure parts the rising limits into those that hold and those that do not.
_CUTS = {"<": bisect_right, "<=": bisect_left, ">": bisect_left, ">=": bisect_right}


def members(sizes: int) -> Iterator[int]:
    while sizes:
        lowest = sizes & -sizes
        yield lowest.bit_length() - 1
        sizes ^= lowest


class Sieve:
    """Where the coupling alone gives the limit, the limits are worked out and sorted once."""

    def __init__(self, check: PlannedCheck, candidates: list[Candidate]) -> None:
        self._check = check
        self._candidates = candidates
        self._bounds = [settled(bound(check, c.scope)) for c in candidates if check.is_simple]
        applies = None if check.when.rest_needs_drive else check.when.rest
        edges: list[tuple[Any, int]] = [
            (edge, 1 << index)
            for index, edge in enumerate(self._bounds)
            if edge is not None and (not applies or applies(candidates[index].scope))
        ]
        self._is_sorted = check.sign in _CUTS and all(isinstance(e, float) for e, _ in edges)
        self._edges = sorted(edges) if self._is_sorted else edges
        self._limits = [edge for edge, _ in self._edges]
        self._lowest = [0, *itertools.accumulate(bit for _, bit in self._edges)]

    def keep(self, way: dict[str, Value], sizes: int) -> int:
        check = self._check
        if not check.is_simple:
            return sum(1 << i for i in members(sizes) if not self._failure(way, i))
        required = settled(check.required(way))
        if required is None or required is ON_REQUEST:
            return sizes
        failed = sizes & self._exceeded(required)
        if failed and check.when.rest_needs_drive and (applies := check.when.rest):
            failed = sum(
                1 << i for i in members(failed) if applies(way | self._candidates[i].scope)
            )
        return sizes ^ failed

    def miss(self, way: dict[str, Value], index: int) -> float:
        """By how much that candidate fails."""
        if self._check.is_simple:
            required, limit = self._check.required(way), self._bounds[index]
        else:
            verdict = self._failure(way, index)
            assert verdict
            required, limit = verdict.required, verdict.limit
        if isinstance(required, float) and isinstance(limit, float):
            return abs(required - limit)
        return 0

    def _exceeded(self, required: Any) -> int:
        sign = self._check.sign
        if not self._is_sorted:
            return sum(bit for edge, bit in self._edges if not self._check.holds(required, edge))
        below = self._lowest[_CUTS[sign](self._limits, required)]
        return below if sign[0] == "<" else self._lowest[-1] ^ below

    def _failure(self, way: dict[str, Value], index: int) -> Verdict | None:
        scope = way | self._candidates[index].scope
        for run in self._check.steps:
            run(scope)
        verdict = judge(self._check, scope)
        return verdict if verdict and verdict.status == "fail" else None
