"""What a part draws with. It takes u, the distance from the part's face, and a radius."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from torquebook.drawing.scene import (
    Band,
    Circle,
    Cut,
    HeadForm,
    Heads,
    Material,
    Point,
    Scene,
    Station,
    Stretch,
)

BODY, FITTED, FASTENER = range(3)
# A corner is (u, r), or (u, r, radius) if it is rounded.
Corner = tuple[float, ...]


@dataclass
class Pen:
    """It also keeps the features that the part names, for dimensions and balloons to point at."""

    scene: Scene
    part: str
    at: float
    side: int
    stations: dict[str, Station] = field(default_factory=dict)
    circles: dict[str, Circle] = field(default_factory=dict)
    spots: dict[str, Point] = field(default_factory=dict)

    def x(self, u: float) -> float:
        return round(self.at + self.side * u, 6)

    def span(self, u0: float, u1: float) -> Point:
        a, b = self.x(u0), self.x(u1)
        return (a, b) if a < b else (b, a)

    def cut(
        self,
        corners: Sequence[Corner],
        material: Material = "metal",
        layer: int = BODY,
        *,
        both_halves: bool = False,
    ) -> None:
        outline = [(self.at + self.side * u, r) for u, r in _rounded(corners)]
        self.scene.cuts.append(Cut(outline, material, layer, both_halves))

    def box(
        self, u: Point, r: Point, material: Material, layer: int = FASTENER, edge: float = 0
    ) -> None:
        corners = [(u[0], r[0]), (u[1], r[0]), (u[1], r[1]), (u[0], r[1])]
        self.cut([(*corner, edge) for corner in corners], material, layer)

    def band(
        self, u0: float, u1: float, outer: float, inner: float, *, hollow: bool = False
    ) -> None:
        start, end = self.span(u0, u1)
        if end > start:
            self.scene.bands.append(Band(start, end, outer, inner, self.part, hollow))

    def heads(
        self,
        u: Point,
        circle: float,
        radius: float,
        number: float,
        form: HeadForm,
        turned: float = 0,
    ) -> None:
        shown = max(2, min(round(number), 48))
        heads = Heads(self.x(u[0]), self.x(u[1]), circle, radius, shown, form, turned)
        self.scene.heads.append(heads)

    def centre_line(self, start: Point, end: Point) -> None:
        self.scene.centre_lines.append(((self.x(start[0]), start[1]), (self.x(end[0]), end[1])))

    def long_run(self, u0: float, u1: float, radius: float) -> None:
        unknown = self.part in self.scene.schematic
        self.scene.long_runs.append(Stretch(*self.span(u0, u1), radius, unknown))

    def station(self, name: str, u: float, r: float, *, above: bool = False) -> None:
        self.stations[name] = Station(self.x(u), r, above)

    def circle(self, name: str, u: float, r: float) -> None:
        self.circles[name] = Circle(self.x(u), r, self.side)

    def spot(self, name: str, u: float, r: float) -> None:
        self.spots[name] = (self.x(u), r)

    def finish(self) -> None:
        """A part that lies wholly to one side of x = 0 has its diameters on that side."""
        if sides := {1 if station.x > 0 else -1 for station in self.stations.values() if station.x}:
            side = sides.pop() if len(sides) == 1 else self.side
            self.circles = {name: c._replace(side=side) for name, c in self.circles.items()}


def _rounded(corners: Sequence[Corner]) -> list[Point]:
    points: list[Point] = []
    for index, (u, r, *radius) in enumerate(corners):
        if not radius or radius[0] <= 0:
            points.append((u, r))
            continue
        before = _towards((u, r), corners[index - 1], radius[0])
        after = _towards((u, r), corners[(index + 1) % len(corners)], radius[0])
        middle = (0.4 * u + 0.3 * (before[0] + after[0]), 0.4 * r + 0.3 * (before[1] + after[1]))
        points += [before, middle, after]
    return points


def _towards(point: Point, other: Corner, distance: float) -> Point:
    du, dr = other[0] - point[0], other[1] - point[1]
    share = min(0.45, distance / (math.hypot(du, dr) or 1))
    return point[0] + share * du, point[1] + share * dr
