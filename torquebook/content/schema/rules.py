"""rules.yaml: named rules of five kinds, and the true oddities that are excused from them."""

from typing import Literal

from pydantic import Field

from torquebook.content.schema.base import Model
from torquebook.content.schema.fields import Expression, Flag, Id, Key, Label, Number, Verbatim
from torquebook.content.schema.version import TakenColumns


class Rule(Model):
    """Without `versions`, a rule holds for every version that has its figures."""

    versions: list[Verbatim] = []


class FormulaRule(Rule):
    """`takes` lends it figures of the same size in other versions: {plain: [L_plain = L]}."""

    holds: Expression
    takes: dict[Id, TakenColumns] = {}
    within: Number | None = None


class ConstantRule(Rule):
    of: Expression
    per: Literal["size", "option"]
    within: Number | None = None


class CurveRule(Rule):
    """`slack` is the step the wrong way that still passes, in per cent."""

    rising: list[Key] = []
    falling: list[Key] = []
    strictly: Flag = False
    slack: Number | None = None


class TrendRule(CurveRule):
    across: Literal["sizes", "options"] = "sizes"


class NeighbourRule(Rule):
    """Without `of`, it holds for every quantity but those in `without`."""

    factor: Number
    of: list[Key] = []
    without: list[Key] = []


class Exemption(Model):
    """It excuses these very figures only, so a new slip in the same cell is still found."""

    rule: Id
    size: Label
    option: Label | None = None
    figures: dict[Key, Number] = Field(min_length=1)
    reason: Verbatim


class RulesFile(Model):
    formulas: dict[Id, FormulaRule] = {}
    constants: dict[Id, ConstantRule] = {}
    curves: dict[Id, CurveRule] = {}
    trends: dict[Id, TrendRule] = {}
    neighbours: dict[Id, NeighbourRule] = {}
    exceptions: list[Exemption] = []
