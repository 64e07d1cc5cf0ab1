"""A product in, its scene out: the plan's formulas are worked out and its parts drawn."""

import functools
import re
from typing import NamedTuple

from torquebook.cells import ON_REQUEST
from torquebook.content.nodes import Scalar
from torquebook.content.schema.drawing import Drawing, DrawnPart
from torquebook.drawing.parts import SHAPES, arguments
from torquebook.drawing.pen import Pen
from torquebook.drawing.plan import DIMENSIONS, lineage, plan_of
from torquebook.drawing.scene import Length, Scene, Station
from torquebook.faults import Fault, FaultsFound, quoted
from torquebook.formula import Formula, FormulaError, Value
from torquebook.model.catalogue import Product, Version

_THREAD = re.compile(r"M(\d+(?:\.\d+)?)")


class Sized(NamedTuple):
    """A part with its formulas worked out."""

    at: float
    has: dict[str, float]
    schematic: bool


def size_parts(plan: Drawing, product: Product) -> dict[str, Sized] | None:
    """None if a figure that some part needs is missing."""
    scope: dict[str, Value] = {**product.values, "size": _size(product.size)}
    guessed = set[str]()
    for name, formula in plan.assume.items():
        figure = scope.get(name)
        if figure is None or figure is ON_REQUEST:
            scope[name] = _evaluate(formula, scope, product)
            if figure is ON_REQUEST or not guessed.isdisjoint(formula.names):
                guessed.add(name)
    parts = {}
    for name, part in plan.parts.items():
        at = _number(_evaluate(part.at, scope, product)) if part.at else 0.0
        values = {key: _number(_evaluate(f, scope, product)) for key, f in part.has.items()}
        has = {str(key): value for key, value in values.items() if value is not None}
        needs = arguments(part.shape or "")
        if at is None or any(needed and key not in has for key, needed in needs.items()):
            return None
        schematic = bool(guessed) and any(guessed.intersection(f.names) for f in part.has.values())
        parts[str(name)] = Sized(at, has, schematic)
    return parts


def draw_parts(plan: Drawing, sized: dict[str, Sized]) -> tuple[Scene, dict[str, Pen]]:
    scene = Scene(bool(plan.upright), schematic={n for n, part in sized.items() if part.schematic})
    pens = {}
    for name, part in plan.parts.items():
        pen = pens[str(name)] = Pen(scene, name, sized[name].at, -1 if part.side == "left" else 1)
        SHAPES[part.shape or ""](pen, **sized[name].has)
        pen.finish()
        scene.balloons += [(n, pen.spots[spot]) for spot, n in numbers(part) if spot in pen.spots]
    scene.cuts.sort(key=lambda cut: cut.layer)
    return scene, pens


def numbers(part: DrawnPart) -> list[tuple[str, Scalar]]:
    """The part's balloons, as (spot, number)."""
    return [*([("body", part.number)] if part.number else []), *part.numbers.items()]


@functools.lru_cache(maxsize=1024)
def scene_of(product: Product) -> Scene | None:
    plan = plan_of(product.version)
    sized = plan and size_parts(plan, product)
    if not plan or not sized:
        return None
    scene, pens = draw_parts(plan, sized)
    if not scene.bands or scene.radius <= 0:
        return None
    _dimension(scene, plan, pens, product)
    return scene


def _dimension(scene: Scene, plan: Drawing, pens: dict[str, Pen], product: Product) -> None:
    """A figure that does not apply to this size, or whose feature it lacks, is left out."""
    stations = {f"{n}.{k}": v for n, pen in pens.items() for k, v in pen.stations.items()}
    circles = {f"{n}.{k}": v for n, pen in pens.items() for k, v in pen.circles.items()}
    spots = {f"{n}.{k}": v for n, pen in pens.items() for k, v in pen.spots.items()}
    applies = {key for key, value in product.values.items() if value is not None}
    for key, (start, end) in plan.lengths.items():
        if key in applies and start in stations and end in stations:
            scene.lengths.append(Length(key, *sorted((stations[start], stations[end]))))
    for key, feature in plan.clearances.items():
        if (room := product.figure(key)) is not None and feature in stations:
            side = pens[feature.partition(".")[0]].side
            limit = Station(stations[feature].x + side * room, stations[feature].r)
            scene.lengths.append(Length(key, *sorted((stations[feature], limit))))
    scene.diameters = {
        key: circles[at] for key, at in plan.diameters.items() if key in applies and at in circles
    }
    scene.threads = {
        key: spots[at] for key, at in plan.threads.items() if key in applies and at in spots
    }


def pictured(version: Version) -> Product | None:
    """The product that the plan names for the picture, or else one from the middle of the range."""
    plan = plan_of(version)
    named = plan.pictured if plan else None
    found = (p for p in version.products if named in (p.size, f"{p.size}/{p.option}"))
    return next(filter(scene_of, found), None) or typical(version)


@functools.lru_cache(maxsize=256)
def typical(version: Version) -> Product | None:
    """The product that the lettered drawing shows: of those with most figures, the nearest to the
    pictured one. It is a sibling's if the version has no dimensions of its own.
    """
    for link in lineage(version):
        plan, products = plan_of(link), link.products
        named = plan.pictured if plan else None
        keys = [key for kind in DIMENSIONS for key in getattr(plan, kind)]
        places = (i for i, p in enumerate(products) if named in (p.size, f"{p.size}/{p.option}"))
        centre = next(places, 0.4 * len(products))
        ranks = {
            product: (sum(product.values[k] in (None, ON_REQUEST) for k in keys), abs(i - centre))
            for i, product in enumerate(products)
        }
        if product := next(filter(scene_of, sorted(ranks, key=ranks.__getitem__)), None):
            return product
    return None


def _evaluate(formula: Formula, scope: dict[str, Value], product: Product) -> Value:
    try:
        return formula.evaluate(scope)
    except FormulaError as error:
        cause = f"{quoted(formula.source)} fails in size {product.size}: {error.cause}"
        raise FaultsFound([Fault(formula.place, cause, error.remedy)]) from None


def _size(size: str) -> float | str:
    return float(size) if size.replace(".", "", 1).isdecimal() else size


def _number(value: Value) -> float | None:
    """A metric thread, such as M8x20, stands for its diameter."""
    if isinstance(value, str):
        return float(thread[1]) if (thread := _THREAD.match(value)) else None
    return None if value is None or value is ON_REQUEST else float(value)
