"""methods/*.yaml: the steps, checks, notes and worked examples of a selection method."""

from typing import Annotated, Literal

from pydantic import Field, WithJsonSchema

from torquebook.content.schema.base import Model
from torquebook.content.schema.fields import (
    Expression,
    Flag,
    Id,
    Key,
    Label,
    Number,
    Prose,
    Verbatim,
)

Decimals = Annotated[Literal["0", "1", "2", "3", "4"], WithJsonSchema({"enum": [*range(5)]})]


class Application(Model):
    name: Prose
    factor: Number


class ApplicationGroup(Model):
    title: Prose
    note: Prose | None = None
    entries: dict[Id, Application] = Field(min_length=1)


class FactorTable(Model):
    """Gives a factor for the input `by`: by bands of a number, by choice, or from a long list."""

    by: Key
    lowest: Number | None = None
    up_to: dict[Number, Number] = {}
    choices: dict[Id, Number] = {}
    groups: list[ApplicationGroup] = []
    outside: Prose | None = None


class SeriesReading(Model):
    of: Key
    at: Key


class StepCase(Model):
    when: Expression
    formula: Expression
    text: Prose


class Step(Model):
    """A step named like an input has its symbol, label and unit, and yields to it if given."""

    symbol: Verbatim | None = None
    label: Prose | None = None
    unit: Verbatim | None = None
    decimals: Decimals = "0"
    text: Prose | None = None
    when: Expression | None = None
    formula: Expression | None = None
    unless: list[StepCase] = []
    table: FactorTable | None = None
    series: SeriesReading | None = None


class Check(Model):
    """`test` has what the drive needs on its left, and the limit on its right."""

    label: Prose
    test: Expression
    when: Expression | None = None
    ceiling: Expression | None = None
    text: Prose | None = None
    fails: Prose | None = None
    bar: Flag = True


class ResultNote(Model):
    text: Prose
    when: Expression | None = None
    effect: Literal["advice", "assumption", "consult", "incomplete"] = "advice"
    inputs: list[Key] = []
    versions: list[Verbatim] = []
    sizes: list[Label] = []


class MixedOptions(Model):
    """Two options of a size combine into a third, named after the mean of the figure `mean_of`."""

    when: Expression
    mean_of: Key


class WorkedExample(Model):
    title: Prose
    source: Prose
    inputs: dict[Key, Verbatim]
    steps: dict[Key, Number] = {}
    sizes: dict[Verbatim, Label] = Field(min_length=1)


class MethodPart(Model):
    """methods/shared/*.yaml: what several methods include."""

    steps: dict[Key, Step] = {}
    checks: dict[Key, Check] = {}
    notes: dict[Id, ResultNote] = {}
    either_way: list[Key] = Field([], min_length=2, max_length=2)
    mixed_options: MixedOptions | None = None


class MethodFile(MethodPart):
    title: Prose
    text: list[Prose] = []
    includes: list[Id] = []
    examples: list[WorkedExample] = []
