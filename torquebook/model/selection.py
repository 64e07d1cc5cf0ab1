"""Reads the files that selection needs, and joins each method with the parts that it includes."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from torquebook.content.nodes import Scalar
from torquebook.content.reader import Reader
from torquebook.content.schema.base import Model, find_all
from torquebook.content.schema.inputs import Input, InputsFile
from torquebook.content.schema.method import (
    Application,
    ApplicationGroup,
    Check,
    MethodFile,
    MethodPart,
    MixedOptions,
    ResultNote,
    Step,
)
from torquebook.content.schema.motors import MotorTableFile
from torquebook.faults import Fault, quoted, suggest
from torquebook.formula import Formula

M = TypeVar("M", bound=Model)

# A step that reads a series also gives the point that it read, under its name with this ending.
POINT_READ = "_at"


@dataclass(eq=False)
class Method:
    """`steps` are in the order of working: each stands after those that it needs."""

    id: str
    file: MethodFile = field(repr=False)
    steps: dict[Scalar, Step]
    checks: dict[Scalar, Check]
    notes: dict[Scalar, ResultNote]
    either_way: list[Scalar]
    mixed_options: MixedOptions | None

    @cached_property
    def names(self) -> set[str]:
        """Every name that it defines or reads."""
        formulas = find_all(Formula, [self.checks, self.notes, self.mixed_options])
        names = {name for formula in formulas for name in formula.names}
        names.update(name for note in self.notes.values() for name in note.text.names)
        return names.union(self.steps, *map(names_read, self.steps.values()))


@dataclass
class Selection:
    """A method is None if its file, or one that it includes, could not be read."""

    file: InputsFile | None = None
    methods: dict[str, Method | None] = field(default_factory=dict)
    motors: MotorTableFile | None = None

    @cached_property
    def inputs(self) -> dict[str, Input]:
        groups = self.file.groups if self.file else []
        return {str(name): entry for group in groups for name, entry in group.inputs.items()}

    def listed(self, name: str) -> dict[str, tuple[ApplicationGroup, Application]]:
        """The entries that the methods' tables have for the input `name`, by id."""
        return {
            str(key): (group, entry)
            for method in filter(None, self.methods.values())
            for step in method.steps.values()
            if step.table and step.table.by == name
            for group in step.table.groups
            for key, entry in group.entries.items()
        }


def names_read(step: Step) -> list[str]:
    formulas = find_all(Formula, [step.when, step.formula, step.unless])
    names = [name for formula in formulas for name in formula.names]
    return names + [
        key for key in (step.table and step.table.by, step.series and step.series.at) if key
    ]


def read_selection(reader: Reader) -> Selection:
    parts = reader.folder("methods/shared", MethodPart)
    methods = {
        name: _join(name, file, parts, reader.faults) if file else None
        for name, file in reader.folder("methods", MethodFile).items()
    }
    inputs = reader.optional("inputs.yaml", InputsFile)
    return Selection(inputs, methods, reader.optional("motors.yaml", MotorTableFile))


def _join(
    name: str, file: MethodFile, shared: dict[str, MethodPart | None], faults: list[Fault]
) -> Method | None:
    parts: list[MethodPart] = [file]
    for included in file.includes:
        if included not in shared:
            cause = f"there is no file methods/shared/{included}.yaml"
            faults.append(Fault(included.place, cause, suggest(included, shared)))
        elif part := shared[included]:
            parts.append(part)
    if len(parts) <= len(file.includes):
        return None
    return Method(
        name,
        file,
        _in_order(_merged([part.steps for part in parts], faults), faults),
        _merged([part.checks for part in parts], faults),
        _merged([part.notes for part in parts], faults),
        next((part.either_way for part in parts if part.either_way), []),
        next((part.mixed_options for part in parts if part.mixed_options), None),
    )


def _merged(mappings: list[dict[Scalar, M]], faults: list[Fault]) -> dict[Scalar, M]:
    merged: dict[Scalar, M] = {}
    for mapping in mappings:
        for key, value in mapping.items():
            if key in merged:
                cause = f"{quoted(key)} is defined at {merged[key].place} too"
                faults.append(Fault(key.place, cause, "rename one, or remove it"))
            merged.setdefault(key, value)
    return merged


def _in_order(steps: dict[Scalar, Step], faults: list[Fault]) -> dict[Scalar, Step]:
    givers: dict[str, Scalar] = {key + POINT_READ: key for key in steps if steps[key].series}
    givers |= {key: key for key in steps}
    ordered: dict[Scalar, Step] = {}

    def place(key: Scalar, waiting: tuple[Scalar, ...]) -> None:
        if key in waiting:
            circle = " → ".join((*waiting[waiting.index(key) :], key))
            cause = f"these steps need each other in a circle: {circle}"
            faults.append(Fault(key.place, cause, "work one of them out from the inputs alone"))
        elif key not in ordered:
            for name in names_read(steps[key]):
                if name in givers:
                    place(givers[name], (*waiting, key))
            ordered[key] = steps[key]

    for key in steps:
        place(key, ())
    return ordered
