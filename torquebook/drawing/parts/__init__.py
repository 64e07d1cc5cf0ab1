"""The library of parts. Each is a function of a pen and of what the YAML says that it `has`.

Sizes across the axis are given as diameters. A part's proportions that no argument sets are
schematic. The spot named `body` takes its balloon.
"""

import functools
import inspect
from collections.abc import Callable

from torquebook.drawing.parts import brakes, elastomers, fasteners, gears, hubs, spacers

_PARTS: list[Callable[..., None]] = [
    hubs.jaw_hub,
    hubs.flange_hub,
    hubs.rigid_hub,
    hubs.taper_bush,
    elastomers.ring,
    elastomers.blocks,
    elastomers.pins,
    gears.toothed_hub,
    gears.sleeve,
    gears.thrust_plate,
    spacers.driving_flange,
    spacers.spacer,
    spacers.shaft,
    brakes.drum,
    brakes.disc,
    fasteners.screws,
    fasteners.bolts,
]
SHAPES = {part.__name__.replace("_", "-"): part for part in _PARTS}


@functools.cache
def arguments(shape: str) -> dict[str, bool]:
    """What a shape may have, and whether it must."""
    _pen, *others = inspect.signature(SHAPES[shape]).parameters.values()
    return {other.name: other.default is other.empty for other in others}
