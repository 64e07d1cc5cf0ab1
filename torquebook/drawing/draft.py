"""A product in, what its DXF holds out: plain lines, dimensions and notes, 1:1 and by layer.

It is the outside view, with the left end of the axis at the origin.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from torquebook.cells import ON_REQUEST
from torquebook.drawing import labels, outside, svg
from torquebook.drawing.layout import Layout, Mark, arrowhead
from torquebook.drawing.paper import Paper
from torquebook.drawing.scene import Point, Scene
from torquebook.language.language import Language
from torquebook.model.catalogue import Product

OUTLINE, HIDDEN, CENTRE, DIMENSIONS = "OUTLINE", "HIDDEN", "CENTRE", "DIMENSIONS"
SCHEMATIC, UNKNOWN, NOTES = "SCHEMATIC", "ON-REQUEST", "NOTES"
SHEET = (190, 120)  # the lettering suits a plot on which the coupling is about this large


class Polyline(NamedTuple):
    layer: str
    points: list[Point]
    closed: bool = False


class Dimension(NamedTuple):
    """`origins` are the two points that it measures between; `text` has <> for that distance."""

    key: str
    layer: str
    origins: tuple[Point, Point]
    lines: list[list[Point]]
    arrows: list[list[Point]]
    centre: Point
    vertical: bool
    shown: str
    text: str


class Draft(NamedTuple):
    """`unit` is one millimetre of that plot, and `notes_at` the start of the first note."""

    unit: float
    polylines: list[Polyline]
    dimensions: list[Dimension]
    notes: list[str]
    notes_at: Point


def draft(lang: Language, product: Product, scene: Scene) -> Draft:
    unit = round(max((scene.end - scene.start) / SHEET[0], 2 * scene.radius / SHEET[1]), 2) or 1
    paper = Paper(1 / unit, scene.upright)

    def place(point: Point) -> Point:
        """From x and a distance below the axis."""
        x, y = paper.turn((point[0] - scene.start, point[1]))
        return round(x, 4) + 0.0, round(-y, 4) + 0.0

    def from_paper(points: list[Point]) -> list[Point]:
        return [place((x * unit, y * unit)) for x, y in points]

    worded = texts(lang, product, scene)
    widths = {key: 1.2 * svg.Text(shown).width() for key, (shown, _) in worded.items()}
    layout = Layout(replace(scene, threads={}), paper, widths, numbered=False)

    def dimension(mark: Mark) -> Dimension:
        first, second = from_paper([mark.lines[0][0], mark.lines[1][0]])
        return Dimension(
            mark.key,
            UNKNOWN if product.values[mark.key] is ON_REQUEST else DIMENSIONS,
            (first, second),
            [from_paper(line) for line in mark.lines],
            [from_paper(arrowhead(*arrow)) for arrow in mark.arrows],
            from_paper([mark.centre])[0],
            mark.across != scene.upright,
            *worded[mark.key],
        )

    left, top, right, bottom = layout.frame
    xs, ys = zip(*from_paper([(left, top), (right, bottom)]), strict=True)
    return Draft(
        unit,
        [line._replace(points=[*map(place, line.points)]) for line in _polylines(scene, unit)],
        [dimension(mark) for mark in layout.marks],
        notes(lang, product, scene),
        (min(xs), min(ys) - 8 * unit),
    )


def texts(lang: Language, product: Product, scene: Scene) -> dict[str, tuple[str, str]]:
    """What each dimension shows, and its text with <> wherever the measured distance is true."""
    worded, off = {}, labels.off_scale(scene, product)
    for key in labels.measured(scene):
        quantity, figure = lang.catalogue.quantities[key], product.figure(key)
        sign = "Ø" if key in scene.diameters else ""
        if figure is None:
            unknown = f"{sign or quantity.symbol} {lang.cell(ON_REQUEST)}"
            worded[key] = (unknown, unknown)
        else:
            qualifier = f" {lang.plain(quantity.qualifier)}" if quantity.qualifier else ""
            shown = f"{sign}{abs(figure):g}{qualifier}"
            worded[key] = (shown, shown if key in off else f"{sign}<>{qualifier}")
    return worded


def outline_of(scene: Scene) -> tuple[object, ...]:
    """All of a scene that its draft depends on, besides the texts."""
    shapes = (scene.bands, scene.heads, scene.jaws, scene.long_runs, scene.centre_lines)
    return (*shapes, scene.lengths, scene.diameters, scene.upright, sorted(scene.schematic))


def _polylines(scene: Scene, unit: float) -> Iterator[Polyline]:
    def box(layer: str, start: float, end: float, low: float, high: float) -> Polyline:
        return Polyline(layer, [(start, low), (end, low), (end, high), (start, high)], closed=True)

    def layer(part: str, known: str = OUTLINE) -> str:
        return UNKNOWN if part in scene.schematic else known

    opened = {band.part for band in scene.bands if band.hollow}
    for band in scene.outside:
        yield box(layer(band.part), band.start, band.end, -band.outer, band.outer)
    for band in scene.bands:
        if band.hollow:
            yield box(layer(band.part), band.start, band.end, -band.outer, band.outer)
        for side in (-1, 1) if band.part in opened else ():
            low, high = side * band.inner, side * band.outer
            yield box(layer(band.part, SCHEMATIC), band.start, band.end, low, high)
    for band in scene.inside:
        if band.inner > 0 and band.part not in opened:
            yield box(layer(band.part, HIDDEN), band.start, band.end, -band.inner, band.inner)
    for heads in scene.heads:
        for side in (-1, 1) if heads.form != "buffer" else ():
            low, high = (side * (heads.circle + sign * heads.radius) for sign in (-1, 1))
            yield box(SCHEMATIC, heads.seat, heads.top, low, high)
    for jaw in (jaw for jaws in scene.jaws for jaw in outside.jaw_outlines(jaws)):
        yield Polyline(SCHEMATIC, jaw)
    for run in scene.long_runs:
        if run.unknown:
            x, r = (run.start + run.end) / 2, run.radius + 2 * unit
            zigzag = [
                (0, -r),
                (0, -3 * unit),
                (2 * unit, -unit),
                (-2 * unit, unit),
                (0, 3 * unit),
                (0, r),
            ]
            for gap in (-unit, unit):
                yield Polyline(UNKNOWN, [(x + gap + dx, y) for dx, y in zigzag])
    yield Polyline(CENTRE, [(scene.start - 2 * unit, 0), (scene.end + 2 * unit, 0)])


def notes(lang: Language, product: Product, scene: Scene) -> list[str]:
    lines = [
        labels.name(lang, product.version, product),
        lang.raw(
            "note in a CAD file", "Full size, in mm. Details without a dimension are schematic."
        ),
    ]
    if scene.schematic:
        lines.append(
            lang.raw(
                "note in a CAD file",
                "NOT TO SCALE: the size of what is on the layer {layer} is on request.",
                layer=UNKNOWN,
            )
        )
    return lines
