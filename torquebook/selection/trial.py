"""One drive under one method: what follows from the drive alone, and the verdict on any size."""

from torquebook.cells import ON_REQUEST
from torquebook.content.schema.method import FactorTable, ResultNote
from torquebook.formula import Value
from torquebook.model.catalogue import Version
from torquebook.selection.candidates import Candidate
from torquebook.selection.drive import Drive
from torquebook.selection.judge import judge
from torquebook.selection.plan import ASSUMED, TURNED, Condition, Plan
from torquebook.selection.result import Note, Result, Status


class Trial:
    """`ways` are the drive's scopes: as given, and turned round if that makes a difference.

    `halt` is the status of every version if the method cannot get as far as trying a size.
    """

    def __init__(self, plan: Plan, drive: Drive, inputs: list[str]) -> None:
        self.plan = plan
        self.assumed = [name for name in drive.assumed if name in plan.defaults]
        self.halt: Status | None = None
        self._table_notes: list[Note] = []
        scope = drive.values | {ASSUMED + name: name not in drive.values for name in inputs}
        scope |= dict.fromkeys((ASSUMED + name for name in drive.assumed), True)
        for name, step, run in plan.drive_steps:
            run(scope)
            if step.table and name not in drive.values:
                self._note_table(name, step.table, scope)
        self.ways: list[dict[str, Value]] = [scope | {TURNED: False}]
        if plan.method.either_way:
            one, other = map(str, plan.method.either_way)
            if scope.get(one) != scope.get(other):
                self.ways.append(
                    scope | {one: scope.get(other), other: scope.get(one), TURNED: True}
                )
        self.checks = [
            check
            for check in plan.checks
            if _is_open(check.when, scope)
            and (
                check.source.when
                or not check.required_by_drive
                or any(check.required(way) is not None for way in self.ways)
            )
        ]
        self._notes = [
            (Note(code, note.text, note.effect, tuple(note.inputs)), note, when.rest)
            for code, note, when in plan.notes
            if _is_open(when, scope)
        ]
        if any(note.effect == "incomplete" and not rest for note, _, rest in self._notes):
            self.halt = "incomplete"

    def without_size(self, version: Version, status: Status) -> Result:
        notes = [
            note
            for note, source, rest in self._notes
            if not rest and note.effect != "advice" and _is_for(source, version, None)
        ]
        notes = self._table_notes + notes
        return Result(version, self.plan, status, self.ways[0], self.assumed, notes)

    def assess(self, candidate: Candidate, way: dict[str, Value]) -> Result:
        """Its status is none if the size fails a check."""
        scope = way | candidate.scope
        for run in self.plan.size_steps.values():
            run(scope)
        checks = [verdict for check in self.checks if (verdict := judge(check, scope))]
        version, notes = candidate.product.version, self._table_notes.copy()
        stop = next((verdict for verdict in checks if verdict.status == "fail"), None)
        for note, source, rest in self._notes:
            if (stop and note.effect != "assumption") or not _is_for(source, version, candidate):
                continue
            answer = rest(scope) if rest else True
            if answer and (answer is not ON_REQUEST or note.effect == "consult"):
                notes.append(note)
        doubts = {verdict.status for verdict in checks} | {note.effect for note in notes}
        status: Status = "consult" if "consult" in doubts or candidate.earlier_edition else "ok"
        status = "none" if stop else status
        return Result(
            version, self.plan, status, scope, self.assumed, notes, candidate, checks, stop
        )

    def _note_table(self, name: str, table: FactorTable, scope: dict[str, Value]) -> None:
        if scope.get(name) is ON_REQUEST and table.outside:
            self.halt = "consult"
            self._table_notes.append(Note(f"outside-{name}", table.outside, "consult", (table.by,)))
        for group in table.groups:
            if group.note and scope.get(table.by) in group.entries:
                self._table_notes.append(Note(f"about-{name}", group.note, "advice", (table.by,)))


def _is_open(when: Condition, scope: dict[str, Value]) -> bool:
    return when.gate is None or bool(when.gate(scope))


def _is_for(note: ResultNote, version: Version, candidate: Candidate | None) -> bool:
    if note.sizes and not (candidate and candidate.product.size in note.sizes):
        return False
    return not note.versions or version.id in note.versions or version.family.id in note.versions
