"""A drive in; for each version its smallest size that fails no check, or what stops it, out.

The checks are sieves, taken in the method's order. Every size goes through them, since larger is
not always better, and the sieve that holds back the last sizes is the check that stops a version.
"""

from collections.abc import Iterator

from torquebook.cells import ON_REQUEST
from torquebook.formula import Value
from torquebook.model.catalogue import Catalogue, Version
from torquebook.selection.candidates import Candidate, candidates
from torquebook.selection.drive import Drive
from torquebook.selection.judge import bound, judge, settled
from torquebook.selection.plan import Plan, PlannedCheck
from torquebook.selection.result import Result, Verdict
from torquebook.selection.trial import Trial


class Selector:
    """Keeps what it has prepared, so use one for many drives. It skips families with no method."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._inputs = list(catalogue.selection.inputs)
        methods = catalogue.selection.methods
        plans = {name: Plan(method, catalogue) for name, method in methods.items() if method}
        self._ranges = {
            name: _Range(version, plans[version.family.file.method])
            for name, version in catalogue.versions.items()
            if version.family.file.method in plans and version.family.file.method
        }

    def select(self, drive: Drive) -> list[Result]:
        trials: dict[Plan, Trial] = {}
        results = []
        for name, sizes in self._ranges.items():
            if not drive.versions or name in drive.versions:
                if sizes.plan not in trials:
                    trials[sizes.plan] = Trial(sizes.plan, drive, self._inputs)
                results.append(sizes.best(trials[sizes.plan]))
        return results

    def size_below(self, drive: Drive, result: Result) -> Result | None:
        """Why the next smaller size fails, if there is one."""
        sizes = list(result.version.sizes)
        if result.size not in sizes[1:]:
            return None
        below = sizes[sizes.index(result.size) - 1]
        return self._ranges[result.version.id].best(Trial(result.plan, drive, self._inputs), below)


class _Range:
    """The sizes of one version."""

    def __init__(self, version: Version, plan: Plan) -> None:
        self.version = version
        self.plan = plan
        self._candidates: list[Candidate] = []
        self._bounds: dict[PlannedCheck, dict[Candidate, Value]] = {}

    def best(self, trial: Trial, size: str | None = None) -> Result:
        if trial.halt:
            return trial.without_size(self.version, trial.halt)
        self._candidates = self._candidates or candidates(self.version, self.plan.method)
        sizes = (
            [c for c in self._candidates if c.product.size == size] if size else self._candidates
        )
        alive = [sizes for _ in trial.ways]
        for check in trial.checks:
            if check.turns or len(alive) == 1:
                kept = [self._sieve(check, *each) for each in zip(trial.ways, alive, strict=True)]
            else:
                passed = set(self._sieve(check, trial.ways[0], list({*alive[0], *alive[1]})))
                kept = [[c for c in some if c in passed] for some in alive]
            if not any(kept):
                return self._closest(trial, check, alive)
            alive = kept
        return self._smallest(trial, alive)

    def _sieve(
        self, check: PlannedCheck, way: dict[str, Value], sizes: list[Candidate]
    ) -> list[Candidate]:
        if not check.is_simple:
            return [c for c in sizes if not _failure(check, way, c)]
        required = settled(check.required(way))
        if required is None or required is ON_REQUEST:
            return sizes
        bounds, holds, applies = self._bounds_of(check), check.holds, check.when.rest
        return [
            c
            for c in sizes
            if (edge := bounds[c]) is None
            or holds(required, edge)
            or (applies and not applies(way | c.scope))
        ]

    def _bounds_of(self, check: PlannedCheck) -> dict[Candidate, Value]:
        if check not in self._bounds:
            self._bounds[check] = {c: settled(bound(check, c.scope)) for c in self._candidates}
        return self._bounds[check]

    def _in_order(
        self, trial: Trial, alive: list[list[Candidate]]
    ) -> Iterator[tuple[Candidate, dict[str, Value]]]:
        ways = list(zip(trial.ways, map(set, alive), strict=True))
        return ((c, way) for c in self._candidates for way, some in ways if c in some)

    def _smallest(self, trial: Trial, alive: list[list[Candidate]]) -> Result:
        """Within that size, the first option that is ok, or else the first."""
        first = None
        for candidate, way in self._in_order(trial, alive):
            if first and candidate.product.size != first.size:
                break
            result = trial.assess(candidate, way)
            if result.status == "ok":
                return result
            first = first or result
        assert first
        return first

    def _closest(self, trial: Trial, check: PlannedCheck, alive: list[list[Candidate]]) -> Result:
        def miss(each: tuple[Candidate, dict[str, Value]]) -> float:
            candidate, way = each
            if check.is_simple:
                required, limit = check.required(way), self._bounds_of(check)[candidate]
            else:
                verdict = _failure(check, way, candidate)
                assert verdict
                required, limit = verdict.required, verdict.limit
            if isinstance(required, float) and isinstance(limit, float):
                return abs(required - limit)
            return 0

        return trial.assess(*min(self._in_order(trial, alive), key=miss))


def _failure(check: PlannedCheck, way: dict[str, Value], candidate: Candidate) -> Verdict | None:
    scope = way | candidate.scope
    for run in check.steps:
        run(scope)
    verdict = judge(check, scope)
    return verdict if verdict and verdict.status == "fail" else None
