"""A method in; its formulas out, compiled and sorted by whether they depend on the coupling.

What depends on the drive alone is then worked out once for a drive, not once for every size.
"""

import functools
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from torquebook.content.schema.method import Check, ResultNote, Step
from torquebook.faults import Fault, FaultsFound, Place
from torquebook.formula import Formula, FormulaError, Scope, Value
from torquebook.formula.evaluate import Evaluator, compile_tree
from torquebook.formula.syntax import COMPARISONS, Tree, names_in
from torquebook.model.catalogue import Catalogue
from torquebook.model.selection import POINT_READ, Method, names_read
from torquebook.selection.steps import StepRunner, step_runner

ASSUMED = "assumed_"
TURNED = "turned"
_COMPARE: dict[str, Callable[[Any, Any], bool]] = dict(
    zip(
        COMPARISONS,
        (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne),
        strict=True,
    )
)
_YES = ("==", ("number", 1.0), ("number", 1.0))


def sides(check: Check) -> tuple[Tree, str, Tree]:
    """What is required, the comparison and the limit. Any other test must simply be true."""
    tree = check.test.tree
    return (tree[1], tree[0], tree[2]) if tree[0] in COMPARISONS else (_YES, "==", tree)


@dataclass(eq=False)
class Condition:
    """A `when` in two parts: the drive alone settles `gate`, and `rest` needs the coupling."""

    gate: Evaluator | None = None
    rest: Evaluator | None = None
    rest_needs_drive: bool = False


@dataclass(eq=False)
class PlannedCheck:
    """`is_simple`: the drive alone gives what is required, and the coupling alone the limit."""

    name: str
    source: Check
    when: Condition
    required: Evaluator
    sign: str
    holds: Callable[[Any, Any], bool]
    limit: Evaluator
    ceiling: Evaluator | None
    steps: list[StepRunner]
    required_by_drive: bool
    is_simple: bool
    turns: bool


class Plan:
    """`turns` says that a check's outcome depends on which way round the coupling is fitted."""

    def __init__(self, method: Method, catalogue: Catalogue) -> None:
        self.method = method
        inputs = catalogue.selection.inputs
        self.defaults = [name for name in inputs if name in method.names]
        self._of_drive = {*inputs, *(ASSUMED + name for name in inputs)}
        self._turning = {*method.either_way, TURNED}
        self._reads: dict[str, set[str]] = {}
        self.drive_steps: list[tuple[str, Step, StepRunner]] = []
        self.size_steps: dict[str, StepRunner] = {}
        for key, step in method.steps.items():
            name, runner = str(key), step_runner(str(key), step, catalogue, _compiled)
            reads = self._reach(names_read(step)) | ({step.series.of} if step.series else set())
            self._reads[name] = self._reads[name + POINT_READ] = reads | {name}
            if self._is_of_drive(reads) and not reads & self._turning:
                self._of_drive |= {name, ASSUMED + name}
                self.drive_steps.append((name, step, runner))
            else:
                self.size_steps[name] = runner
        self.step_names = list(map(str, method.steps))
        self.checks = [self._check(str(name), check) for name, check in method.checks.items()]
        self.notes: list[tuple[str, ResultNote, Condition]] = [
            (str(code), note, self._condition(note.when)) for code, note in method.notes.items()
        ]

    def _reach(self, names: Iterable[str]) -> set[str]:
        return {reached for name in names for reached in self._reads.get(name, {name})}

    def _is_of_drive(self, names: Iterable[str]) -> bool:
        return self._of_drive.issuperset(names)

    def _is_of_coupling(self, names: Iterable[str]) -> bool:
        return {*self._of_drive, *self._reads, TURNED}.isdisjoint(names)

    def _condition(self, when: Formula | None) -> Condition:
        if when is None:
            return Condition()
        parts: dict[bool, list[Tree]] = {True: [], False: []}
        for term in _conjuncts(when.tree):
            names = set(names_in(term))
            parts[self._is_of_drive(names) and not names & self._turning].append(term)
        gate, rest = (
            _compiled(functools.reduce(lambda a, b: ("and", a, b), terms), when.place)
            if terms
            else None
            for terms in parts.values()
        )
        of_rest = (name for term in parts[False] for name in names_in(term))
        return Condition(gate, rest, not self._is_of_coupling(of_rest))

    def _check(self, name: str, check: Check) -> PlannedCheck:
        required, sign, limit = sides(check)
        ceiling, place = check.ceiling, check.test.place
        reads = self._reach(n for f in (check.test, check.when, ceiling) if f for n in f.names)
        of_limit = {*names_in(limit), *(ceiling.names if ceiling else ())}
        by_drive = self._is_of_drive(names_in(required))
        return PlannedCheck(
            name,
            check,
            self._condition(check.when),
            _compiled(required, place),
            sign,
            _COMPARE[sign],
            _compiled(limit, place),
            _compiled(ceiling.tree, ceiling.place) if ceiling else None,
            [runner for step, runner in self.size_steps.items() if step in reads],
            by_drive,
            by_drive and self._is_of_coupling(of_limit),
            bool(reads & self._turning),
        )


def _conjuncts(tree: Tree) -> list[Tree]:
    return _conjuncts(tree[1]) + _conjuncts(tree[2]) if tree[0] == "and" else [tree]


def _compiled(tree: Tree, place: Place) -> Evaluator:
    evaluate = compile_tree(tree)
    if tree[0] == "name":
        return evaluate

    def located(scope: Scope) -> Value:
        try:
            return evaluate(scope)
        except FormulaError as error:
            cause = f"the formula cannot be worked out for this drive: {error.cause}"
            raise FaultsFound([Fault(place, cause, error.remedy)]) from None

    return located
