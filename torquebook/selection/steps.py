"""A method's step in; a function that adds its value to a scope out."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from torquebook.cells import ON_REQUEST
from torquebook.content.schema.method import FactorTable, Step
from torquebook.faults import Place
from torquebook.formula import Formula, Scope, Value
from torquebook.formula.evaluate import Evaluator
from torquebook.formula.syntax import Tree
from torquebook.model.catalogue import Catalogue
from torquebook.model.selection import POINT_READ

StepRunner: TypeAlias = Callable[[dict[str, Value]], None]


def step_runner(
    name: str, step: Step, catalogue: Catalogue, compiled: Callable[[Tree, Place], Evaluator]
) -> StepRunner:
    when = compiled(step.when.tree, step.when.place) if step.when else None
    cases = [
        (compiled(case.when.tree, case.place), compiled(case.formula.tree, case.place))
        for case in step.unless
    ]
    usual: Evaluator = _factor(step.table) if step.table else lambda _: None
    if step.formula:
        usual = compiled(step.formula.tree, step.formula.place)
    points = catalogue.series(step.series.of) if step.series else []

    def run(scope: dict[str, Value]) -> None:
        if name in scope or (when and not when(scope)):
            return
        if step.series:
            scope[name + POINT_READ], scope[name] = _read(points, scope.get(step.series.at), scope)
            return
        for applies, formula in cases:
            if answer := applies(scope):
                scope[name] = ON_REQUEST if answer is ON_REQUEST else formula(scope)
                return
        scope[name] = usual(scope)

    return run


def formula_used(step: Step, scope: Scope) -> Formula | None:
    return next((c.formula for c in step.unless if c.when.evaluate(scope)), step.formula)


def factors_by_choice(table: FactorTable) -> dict[str, float]:
    listed = {key: entry.factor for group in table.groups for key, entry in group.entries.items()}
    return {str(key): factor for key, factor in (table.choices | listed).items()}


def _factor(table: FactorTable) -> Evaluator:
    """Between two bands the next one counts. Outside the table the factor is on request."""
    by_choice = factors_by_choice(table)

    def look_up(scope: Scope) -> Value:
        value = scope.get(table.by)
        if isinstance(value, str):
            return by_choice.get(value, ON_REQUEST)
        if not isinstance(value, float):
            return value
        if table.lowest is not None and value < table.lowest:
            return ON_REQUEST
        return next((factor for top, factor in table.up_to.items() if value <= top), ON_REQUEST)

    return look_up


def _read(points: Sequence[tuple[float, str]], at: Value, scope: Scope) -> tuple[Value, Value]:
    """The next higher point that the size has, or else its last, and the figure there."""
    found: tuple[Value, Value] = (None, None)
    if isinstance(at, float):
        for point, key in points:
            if key in scope:
                found = (point, scope[key])
                if point >= at:
                    break
    return found
