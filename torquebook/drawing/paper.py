"""Takes a scene's millimetres to the paper's: a scale, the breaks, and the turn to upright.

The section is laid out lying down, with y downwards and the cut half at negative y.
"""

from dataclasses import dataclass
from typing import Self

from torquebook.drawing.scene import Point, Scene, Stretch

LONG = 1.25  # a run longer than so many of its radii is broken
WIDE = 1.6  # as is a web wider than so many radii of the rest


@dataclass(frozen=True)
class Paper:
    """`runs` and `web` are what is left out along and across the axis."""

    scale: float
    upright: bool = False
    runs: tuple[Stretch, ...] = ()
    web: tuple[float, float] | None = None

    @classmethod
    def broken(cls, scene: Scene) -> Self:
        runs = []
        for run in sorted(scene.long_runs):
            length = run.end - run.start
            if run.unknown or length > LONG * run.radius:
                kept = min(0.4 * run.radius, 0.45 * length)
                runs.append(run._replace(start=run.start + kept, end=run.end - kept))
        web = None
        for wide in scene.wide_webs[:1]:
            rest = max((b.outer for b in scene.bands if b.outer < wide.radius), default=0)
            if 0 < WIDE * rest < wide.radius:
                web = (1.25 * rest, wide.radius - 0.15 * rest)
        return cls(1, scene.upright, tuple(runs), web)

    def x(self, x: float) -> float:
        shortened = x
        for run in self.runs:
            shortened -= min(max(x, run.start), run.end) - run.start
        return shortened * self.scale

    def r(self, r: float) -> float:
        if self.web and abs(r) > self.web[0]:
            left_out = min(abs(r), self.web[1]) - self.web[0]
            r -= left_out if r > 0 else -left_out
        return r * self.scale

    def point(self, point: Point) -> Point:
        return self.x(point[0]), -self.r(point[1])

    def turn(self, point: Point) -> Point:
        """Upright, the left end is at the bottom and the cut half on the left."""
        return (point[1], -point[0]) if self.upright else point
