"""quantities.yaml: the units, and the symbol, label and unit of each column."""

from typing import Literal

from torquebook.content.schema.base import Model
from torquebook.content.schema.fields import Flag, Key, Number, Prose, Verbatim


class Quantity(Model):
    symbol: Verbatim
    label: Prose
    unit: Verbatim | None = None
    group: Prose | None = None
    qualifier: Prose | None = None
    limit: Literal["min", "max"] | None = None
    role: Literal["diameter", "length", "gap"] | None = None
    text: Flag = False
    sign: Literal["±"] | None = None
    series: Key | None = None
    at: Number | None = None


class QuantitiesFile(Model):
    units: list[Prose] = []
    quantities: dict[Key, Quantity]
