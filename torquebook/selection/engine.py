"""A drive in; for each version its smallest size that fails no check, or what stops it, out.

The checks are sieves, taken in the method's order. Every size goes through them, since larger is
not always better, and the sieve that holds back the last sizes is the check that stops a version.
"""

from collections.abc import Iterator

from torquebook.formula import Value
from torquebook.model.catalogue import Catalogue, Version
from torquebook.selection.candidates import Candidate, candidates
from torquebook.selection.drive import Drive
from torquebook.selection.plan import Plan, PlannedCheck
from torquebook.selection.result import Result
from torquebook.selection.sieve import Sieve, members
from torquebook.selection.trial import Trial

# The drive one way round, and the position of a candidate.
_Fitting = tuple[dict[str, Value], int]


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
        self._sieves: dict[PlannedCheck, Sieve] = {}

    def best(self, trial: Trial, size: str | None = None) -> Result:
        if trial.halt:
            return trial.without_size(self.version, trial.halt)
        self._candidates = self._candidates or candidates(self.version, self.plan.method)
        sizes = (1 << len(self._candidates)) - 1
        if size:
            sizes = sum(1 << i for i, c in enumerate(self._candidates) if c.product.size == size)
        # The sizes that are left as the drive is given, and with the coupling turned round.
        given, turned = sizes, sizes * (len(trial.ways) > 1)
        for check in trial.checks:
            if not (sieve := self._sieves.get(check)):
                sieve = self._sieves[check] = Sieve(check, self._candidates)
            if check.turns and turned:
                kept = sieve.keep(trial.ways[0], given), sieve.keep(trial.ways[1], turned)
            else:
                passed = sieve.keep(trial.ways[0], given | turned)
                kept = given & passed, turned & passed
            if kept == (0, 0):
                return self._closest(trial, sieve, _in_order(trial, given, turned))
            given, turned = kept
        return self._smallest(trial, _in_order(trial, given, turned))

    def _smallest(self, trial: Trial, fittings: Iterator[_Fitting]) -> Result:
        """Within that size, the first option that is ok, or else the first."""
        first = None
        for way, index in fittings:
            candidate = self._candidates[index]
            if first and candidate.product.size != first.size:
                break
            result = trial.assess(candidate, way)
            if result.status == "ok":
                return result
            first = first or result
        assert first
        return first

    def _closest(self, trial: Trial, sieve: Sieve, fittings: Iterator[_Fitting]) -> Result:
        way, index = min(fittings, key=lambda fitting: sieve.miss(*fitting))
        return trial.assess(self._candidates[index], way)


def _in_order(trial: Trial, given: int, turned: int) -> Iterator[_Fitting]:
    for index in members(given | turned):
        if given >> index & 1:
            yield trial.ways[0], index
        if turned >> index & 1:
            yield trial.ways[1], index
