"""The colours of the picture: one light from above, on steel and on the family's elastomer."""

from dataclasses import dataclass, field
from itertools import pairwise

PREFIX = "\0"  # stands for the caller's prefix in ids
Ramp = tuple[tuple[float, str], ...]

# From the top of a turned surface to its bottom.
STEEL: Ramp = (
    (0, "#8794a3"),
    (0.1, "#c9d2dc"),
    (0.24, "#fbfcfe"),
    (0.4, "#c8d1db"),
    (0.62, "#8793a2"),
    (0.82, "#586473"),
    (1, "#8591a0"),
)
FACE: Ramp = ((0, "#eef2f6"), (0.5, "#ccd4de"), (1, "#a0abb9"))
BORE: Ramp = ((0, "#161c25"), (0.4, "#39434f"), (0.78, "#a3aebb"), (1, "#66727f"))
LINING: Ramp = ((0, "#3d4754"), (0.4, "#768291"), (0.78, "#d3dae3"), (1, "#97a3b1"))
DARK = "#222a35"


def mix(one: str, other: str, share: float) -> str:
    channels = ((int(one[i : i + 2], 16), int(other[i : i + 2], 16)) for i in (1, 3, 5))
    return "#" + "".join(f"{round(a + share * (b - a)):02x}" for a, b in channels)


def elastomer(colour: str) -> Ramp:
    light, dark = mix(colour, "#ffffff", 0.28), mix(colour, "#000000", 0.5)
    return ((0, mix(colour, dark, 0.4)), (0.24, light), (0.5, colour), (0.85, dark), (1, dark))


def tone(ramp: Ramp, at: float) -> str:
    for (start, one), (end, other) in pairwise(ramp):
        if at <= end:
            return mix(one, other, max(0, at - start) / (end - start))
    return ramp[-1][1]


@dataclass
class Palette:
    """Hands out gradients, and defines those that were asked for."""

    used: dict[Ramp, int] = field(default_factory=dict)

    def fill(self, ramp: Ramp) -> str:
        """It spans the height of the shape that it fills."""
        return f"url(#{PREFIX}-{self.used.setdefault(ramp, len(self.used))})"

    def definitions(self) -> str:
        gradients = (
            f'<linearGradient id="{PREFIX}-{index}" x1="0" y1="0" x2="0" y2="1">'
            + "".join(f'<stop offset="{at}" stop-color="{colour}"/>' for at, colour in ramp)
            + "</linearGradient>"
            for ramp, index in self.used.items()
        )
        return f"<defs>{''.join(gradients)}</defs>"
