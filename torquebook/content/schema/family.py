"""family.yaml and errata.yaml, and the sections of text that families hold or share."""

from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from torquebook.content.schema.base import Model
from torquebook.content.schema.fields import Colour, Id, Key, Prose, Raw, Verbatim
from torquebook.content.schema.table import FamilyTable, Note, Table

# The files in a family's folder that are not versions.
FAMILY_FILES = ("family", "errata", "quantities", "rules")


class TextTable(Model):
    head: list[Prose] = []
    rows: list[Annotated[list[Prose], Field(min_length=1)]] = Field(min_length=1)


class Section(Model):
    title: Prose
    topic: Literal["description", "selection", "technical", "mounting"] = "description"
    text: list[Prose] = []
    items: list[Prose] = []
    table: TextTable | None = None


def _section_kind(node: Any) -> str:
    return "<id>" if isinstance(node, str) else "<section>"


SectionOrId = Annotated[
    Annotated[Id, Tag("<id>")] | Annotated[Section, Tag("<section>")], Discriminator(_section_kind)
]


class SpecialDesign(Model):
    title: Prose
    text: Prose | None = None


class FamilyFile(Model):
    name: Verbatim
    brand: Verbatim | None = None
    maker: Verbatim | None = None
    title: Prose
    summary: Prose
    colour: Colour | None = None
    method: Id | None = None
    versions: list[Id] = Field(min_length=1)
    traits: list[Key] = []
    values: dict[Key, Raw] = {}
    tables: dict[Verbatim, Table] = {}
    features: list[Prose] = []
    sections: list[SectionOrId] = []
    show: list[FamilyTable] = []
    notes: list[Note] = []
    made_to_order: list[SpecialDesign] = []
    motor_table: list[Id] = []


class Erratum(Model):
    where: Prose
    printed: Prose
    published: Prose
    why: Prose


class ErrataFile(Model):
    errata: list[Erratum]
