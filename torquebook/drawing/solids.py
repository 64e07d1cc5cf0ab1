"""Paints single solids of the picture. The axis runs to the right and towards the viewer.

An angle round the axis is 0 at the top and a quarter turn where the surface faces the viewer.
"""

import math
from dataclasses import dataclass, field
from itertools import pairwise

from torquebook.drawing import svg
from torquebook.drawing.outside import jaw_angles
from torquebook.drawing.scene import Band, Heads, Jaws, Point
from torquebook.drawing.shading import (
    BORE,
    DARK,
    FACE,
    LINING,
    STEEL,
    Palette,
    elastomer,
    mix,
    tone,
)

SQUASH = 0.45  # an end face is so wide for its height
ALONG = math.sqrt(1 - SQUASH**2)
_BARE = ' stroke="none"'


def _shape(data: str, fill: str, more: str = "") -> str:
    return f'<path d="{data}" fill="{fill}"{more}/>'


@dataclass
class Painter:
    scale: float
    colour: str
    palette: Palette = field(default_factory=Palette)

    def point(self, x: float, r: float, angle: float) -> Point:
        across = ALONG * x - SQUASH * r * math.sin(angle)
        return self.scale * across, -self.scale * r * math.cos(angle)

    def arc(self, x: float, r: float, start: float, end: float, pen: str = "M") -> str:
        centre, radius, top = self.point(x, 0, 0), self.scale * r, -math.pi / 2
        return svg.arc(centre, SQUASH * radius, radius, top - start, top - end, pen)

    def circle(self, x: float, r: float) -> str:
        return self.arc(x, r, 0, math.tau) + "Z"

    def strip(self, x0: float, x1: float, r: float, start: float = 0, end: float = math.pi) -> str:
        return self.arc(x0, r, start, end) + self.arc(x1, r, end, start, "L")

    def wall(self, band: Band, resumed_at: float | None = None) -> str:
        """One that is resumed past the lip of a rim has no edge there."""
        r, fill = band.outer, self.palette.fill(STEEL)
        if resumed_at is None:
            return _shape(self.strip(band.start, band.end, r) + "Z", fill)
        start = resumed_at - 0.01 * r
        sides = (svg.line([self.point(x, r, a) for x in (start, band.end)]) for a in (0, math.pi))
        return _shape(self.strip(start, band.end, r), fill, _BARE) + _shape("".join(sides), "none")

    def face(self, band: Band, *, ledge: bool = False) -> str:
        """With a chamfer that catches the light. A mere `ledge` of it is all chamfer."""
        if ledge:
            return _shape(self.circle(band.end, band.outer), "#dde3ea")
        chamfer = _shape(self.circle(band.end, band.outer), "#f4f7fa")
        flat = self.circle(band.end, band.outer - 2.2 / self.scale)
        return chamfer + _shape(flat, self.palette.fill(FACE), _BARE)

    def shadow(self, band: Band) -> str:
        return _shape(self.circle(band.end, band.outer), DARK)

    def lining(self, rim: Band) -> str:
        far_side = self.strip(rim.start, rim.end, rim.inner, math.pi, math.tau)
        return _shape(far_side, self.palette.fill(LINING), _BARE)

    def lip(self, rim: Band) -> str:
        annulus = self.circle(rim.end, rim.outer) + self.circle(rim.end, rim.inner)
        return _shape(annulus, self.palette.fill(FACE), ' fill-rule="evenodd"')

    def bore(self, band: Band, r: float) -> str:
        if r <= 0:
            return ""
        r = min(r, 0.68 * band.outer)
        x, half = band.end, 0.27
        corners = [self.point(x, r, -half), self.point(x, r, half)]
        floor = [(across, -1.2 * r * self.scale) for across, _ in reversed(corners)]
        hole = self.arc(x, r, half, math.tau - half) + "L" + svg.line(floor[::-1])[1:] + "Z"
        chamfer = _shape(self.circle(x, 1.06 * r), "#8d99a7", _BARE)
        return chamfer + _shape(hole, self.palette.fill(BORE))

    def plug(self, x: float, r: float, size: float) -> str:
        angle, half = 0.62, min(0.3, size / r)

        def ring(share: float, corners: int) -> str:
            turns = [math.tau * index / corners for index in range(corners)]
            places = [(share * size * math.cos(t), share * half * math.sin(t)) for t in turns]
            return svg.polygon(self.point(x + dx, r, angle + da) for dx, da in places)

        return _shape(ring(1, 16), "#7c8896") + _shape(ring(0.55, 6), DARK, _BARE)

    def head(self, heads: Heads, angle: float) -> str:
        low, high = sorted((heads.seat, heads.top))
        size = self.scale * heads.radius
        foot, top = (self.point(x, heads.circle, angle) for x in (low, high))

        def hexagon(centre: Point, share: float) -> list[Point]:
            turns = [math.tau * index / 6 for index in range(6)]
            across, up = share * size * SQUASH, share * size
            return [(centre[0] - across * math.sin(t), centre[1] - up * math.cos(t)) for t in turns]

        if heads.form == "buffer":
            rings = ((1, self.colour), (0.66, "#dfe5ec"), (0.36, "#8d99a7"))
            return "".join(_shape(svg.disc(top, s * size, SQUASH), fill) for s, fill in rings)
        if heads.form == "socket":
            quarter = math.pi / 2
            side = svg.arc(foot, SQUASH * size, size, quarter, 3 * quarter)
            side += svg.arc(top, SQUASH * size, size, 3 * quarter, quarter, "L") + "Z"
            end = _shape(svg.disc(top, size, SQUASH), "#7c8896")
            return _shape(side, "#4b5664") + end + _shape(svg.polygon(hexagon(top, 0.55)), DARK)
        edges = list(zip(hexagon(foot, 1), hexagon(top, 1), strict=True))[:4]
        flats = zip(pairwise(edges), ("#e6ebf0", "#939fad", "#4b5664"), strict=True)
        sides = "".join(_shape(svg.polygon([*a, *b[::-1]]), fill) for (a, b), fill in flats)
        end = _shape(svg.polygon(hexagon(top, 1)), "#b9c3ce")
        return sides + end + _shape(svg.disc(top, 0.52 * size, SQUASH), "#7c8896")

    def jaws(self, jaws: Jaws) -> str:
        """The elastomer lies a little below the jaws, and the jaws are painted from the edges in."""
        floor, play = 0.94 * jaws.outer, max(jaws.play, 0.24 * (jaws.end - jaws.start))
        rubber = self.strip(jaws.start, jaws.end, floor) + "Z"
        painted = _shape(self.circle(jaws.start, jaws.outer), "#6b7785")
        painted += _shape(rubber, self.palette.fill(elastomer(self.colour)))
        for start, end, of_left in sorted(jaw_angles(jaws), key=lambda jaw: -abs(jaw[0] + jaw[1])):
            start, end = max(0, start + math.pi / 2), min(math.pi, end + math.pi / 2)
            if end > start:
                x = (jaws.start, jaws.end - play) if of_left else (jaws.start + play, jaws.end)
                painted += self._jaw(x, (floor, jaws.outer), start, end)
        return painted

    def _jaw(self, x: Point, r: Point, start: float, end: float) -> str:
        painted = ""
        for angle, seen in ((start, start > math.pi / 2), (end, end < math.pi / 2)):
            if seen:
                corners = [(x[0], r[0]), (x[0], r[1]), (x[1], r[1]), (x[1], r[0])]
                flank = svg.polygon(self.point(*corner, angle) for corner in corners)
                painted += _shape(flank, "#c3ccd6" if angle == start else "#566270")
        tip = self.arc(x[1], r[1], start, end) + self.arc(x[1], r[0], end, start, "L") + "Z"
        height = (1 - math.cos((start + end) / 2)) / 2
        painted += _shape(tip, mix(tone(FACE, height), DARK, 0.3))
        return painted + _shape(self.strip(*x, r[1], start, end) + "Z", tone(STEEL, height))
