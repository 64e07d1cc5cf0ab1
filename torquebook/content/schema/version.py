"""A version's file: where its figures come from, and what is printed about it."""

from typing import Annotated, Any

from pydantic import BeforeValidator, WithJsonSchema

from torquebook.content.nodes import Scalar
from torquebook.content.schema.base import Model
from torquebook.content.schema.drawing import Drawing
from torquebook.content.schema.fields import (
    Expression,
    Id,
    Key,
    Label,
    Number,
    Prose,
    Raw,
    Verbatim,
    matching,
)
from torquebook.content.schema.table import Note, PrintedTable, Table


def _listed(node: Any) -> Any:
    return [node] if isinstance(node, str) else node


TakenColumns = Annotated[
    list[Annotated[Scalar, matching(r"\w+( *= *\w+)?", "a column", "write L, or new = old")]],
    BeforeValidator(_listed),
    WithJsonSchema({"anyOf": [{"const": "all"}, {"type": "array", "items": {"type": "string"}}]}),
]


class Part(Model):
    number: Verbatim
    text: Prose


class OrderField(Model):
    """`code` is printed as it is, with {size}, {option}, {d1} and {d2} filled in."""

    label: Prose
    code: Verbatim


class OrderExample(Model):
    size: Label
    option: Label | None = None
    d1: Number | None = None
    d2: Number | None = None


class VersionFile(Model):
    name: Verbatim
    extends: Id | None = None
    variant: Prose | None = None
    title: Prose | None = None
    need: Key | None = None
    traits: list[Key] = []
    option: Prose | None = None
    sizes: list[Label] = []
    tables: dict[Verbatim, Table] = {}
    takes: dict[Verbatim, TakenColumns] = {}
    values: dict[Key, Raw] = {}
    derived: dict[Key, Expression] = {}
    earlier_edition: list[Verbatim] = []
    show: list[PrintedTable] = []
    notes: list[Note] = []
    features: list[Prose] = []
    parts: list[Part] = []
    drawing: Drawing | None = None
    order: list[OrderField] = []
    order_example: OrderExample | None = None
