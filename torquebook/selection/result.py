"""What selection says of one version, before it is put into words."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from torquebook.content.text import Text
from torquebook.formula import Value
from torquebook.model.catalogue import Version
from torquebook.selection.candidates import Candidate
from torquebook.selection.plan import Plan, PlannedCheck

Status: TypeAlias = Literal["ok", "consult", "none", "incomplete"]
BEST_FIRST: tuple[Status, ...] = ("ok", "consult", "incomplete", "none")


class Verdict(NamedTuple):
    check: PlannedCheck
    required: Value
    limit: Value
    status: Literal["ok", "consult", "fail"]

    @property
    def utilisation(self) -> float | None:
        """The share of an upper limit that is used, if that says anything."""
        if not (self.check.source.bar and self.check.sign in ("<", "<=")):
            return None
        if not (isinstance(self.required, float) and isinstance(self.limit, float)):
            return None
        return self.required / self.limit if self.limit > 0 else None


class Note(NamedTuple):
    code: str
    text: Text
    effect: str
    inputs: tuple[str, ...] = ()


@dataclass
class Result:
    """With the status none, `candidate` is the size that came closest, and `stop` its failure."""

    version: Version
    plan: Plan
    status: Status
    scope: dict[str, Value]
    assumed: list[str]
    notes: list[Note]
    candidate: Candidate | None = None
    checks: list[Verdict] = field(default_factory=list)
    stop: Verdict | None = None

    @property
    def chosen(self) -> Candidate | None:
        return None if self.stop else self.candidate

    @property
    def size(self) -> str | None:
        return self.chosen.product.size if self.chosen else None

    @property
    def steps(self) -> dict[str, float]:
        values = ((name, self.scope.get(name)) for name in self.plan.step_names)
        return {name: value for name, value in values if isinstance(value, float)}

    @property
    def governing(self) -> Verdict | None:
        measured = [verdict for verdict in self.checks if verdict.utilisation is not None]
        return max(measured, key=lambda verdict: verdict.utilisation or 0, default=None)
