"""Charts of the ratings: torque by family, torque against speed, and stiffness against load."""

from collections.abc import Iterable

from markupsafe import Markup

from torquebook.drawing import svg
from torquebook.drawing.axes import (
    SMALL,
    LogScale,
    axis_title,
    figures_below,
    figures_beside,
    grid,
    widest,
    words,
)
from torquebook.drawing.scene import Point
from torquebook.language.language import Language
from torquebook.model.catalogue import Family, Product, Version

TORQUE, SPEED = "T_KN", "n_max"
ROW, TOP, FOOT = 8.0, 6.0, 9.0
SIZE_LETTER = 2.2


def _positive(product: Product, key: str) -> float | None:
    figure = product.figure(key)
    return figure if figure and figure > 0 else None


def _title(lang: Language, key: str) -> str:
    quantity = lang.catalogue.quantities[key]
    return axis_title(lang, lang.plain(quantity.label), quantity.unit)


def torque_range_chart(
    lang: Language, families: Iterable[Family], *, width: float, prefix: str
) -> Markup | None:
    """A bar for each family from its least to its greatest rated torque, notched at each size."""
    found = {f: sorted({t for p in f.products if (t := _positive(p, TORQUE))}) for f in families}
    torques = {family: values for family, values in found.items() if values}
    if not torques:
        return None
    every = [value for values in torques.values() for value in values]
    left = max(svg.Text(family.file.name).width() for family in torques) + 4
    bottom = ROW * len(torques) + 1
    scale = LogScale.around(every, left, width - widest(lang, [10 * max(every)]) / 2)
    content = [grid(map(scale, scale.ticks(5)), [bottom], (left, 0, scale.end, bottom))]
    for row, (family, values) in enumerate(torques.items()):
        y, start, end = ROW * row + 4.2, scale(values[0]) - 0.4, scale(values[-1]) + 0.4
        bar = svg.polygon([(start, y), (end, y), (end, y + 3.2), (start, y + 3.2)])
        notches = (svg.line([(scale(v), y + 1.9), (scale(v), y + 3.2)]) for v in values[1:-1])
        least, most = lang.number(values[0]), lang.number(values[-1])
        content += [
            words(family.file.name, (0, y + 2.6), size=svg.LETTER, kind="ink"),
            svg.path("bar", bar, family.colour),
            svg.path("notch", notches, more=svg.stroke(svg.PAPER, 0.2)),
        ]
        if svg.Text(least + most).width(SMALL) + 2 < end - start:
            content.append(words(least, (start, y - 0.8), kind="ink"))
            content.append(words(most, (end, y - 0.8), "end", kind="ink"))
        else:
            content.append(
                words(f"{least}–{most}", ((start + end) / 2, y - 0.8), "middle", kind="ink")
            )
    content += figures_below(lang, scale, bottom)
    content.append(words(_title(lang, TORQUE), ((left + scale.end) / 2, bottom + 8), "middle"))
    title = lang.raw("title of a chart", "Rated torque of each family")
    return svg.document("chart", title, (0, 0, width, bottom + FOOT), content)


def _curves(family: Family) -> dict[Version, dict[str, Point]]:
    """Speed and torque by size, for each plain version that adds to those before it."""
    curves: dict[Version, dict[str, Point]] = {}
    seen: set[Point] = set()
    plain = next(iter(family.versions.values())).need
    for version in family.versions.values():
        points = {
            product.size: (speed, torque)
            for product in version.products
            if (speed := _positive(product, SPEED)) and (torque := _positive(product, TORQUE))
        }
        if version.need == plain and not seen.issuperset(points.values()):
            curves[version] = points
            seen.update(points.values())
    return curves


def torque_speed_chart(
    lang: Language, family: Family, *, width: float, height: float, prefix: str
) -> Markup | None:
    curves = _curves(family)
    if not curves:
        return None
    speeds, torques = zip(*(p for points in curves.values() for p in points.values()), strict=True)
    y = LogScale.around(torques, height - FOOT, TOP)
    x = LogScale.around(speeds, widest(lang, y.minor) + 2, width - 5)
    content = [grid(map(x, x.minor), map(y, y.minor), (x.start, TOP, x.end, y.start))]
    content += figures_below(lang, x, y.start) + figures_beside(lang, y, x.start)
    content.append(words(_title(lang, TORQUE), (0, 2.8)))
    content.append(words(_title(lang, SPEED), ((x.start + x.end) / 2, height - 1), "middle"))
    colours = [family.colour, family.catalogue.file.colours.brand, "#8a94a1", "#c58a00", svg.INK]
    sizes: dict[str, Point] = {}
    for index, (version, points) in enumerate(curves.items()):
        colour = colours[index % len(colours)]
        places = {size: (x(speed), y(torque)) for size, (speed, torque) in points.items()}
        dots = [svg.disc(place, 0.6) for place in places.values()]
        for size, place in places.items():  # lettered at the point furthest to the upper right
            sizes[size] = max(place, sizes.get(size, place), key=lambda at: at[0] - at[1])
        if len(curves) > 1:
            variant = version.file.variant
            name = version.file.name + (f", {lang.plain(variant, version)}" if variant else "")
            row = y.start - 3.6 * (len(curves) - index) + 1
            dots.append(svg.disc((x.start + 3, row), 0.9))
            content.append(words(name, (x.start + 5, row + 0.85), kind="ink"))
        content.append(
            svg.path(f"curve dw-{index}", svg.line(places.values()), more=svg.stroke(colour, 0.35))
        )
        content.append(svg.path(f"points dw-{index}", dots, colour))
    content += _size_labels(sizes)
    title = lang.raw(
        "title of a chart",
        "{name}: rated torque and maximum speed of each size",
        name=family.file.name,
    )
    return svg.document("chart", title, (0, 0, width, height), content)


def _size_labels(sizes: dict[str, Point]) -> list[str]:
    """Each beside its point, unless it would meet one that is already there."""
    taken: list[Point] = []
    labels = []
    for size, (x, y) in sizes.items():
        wide = svg.Text(size).width(SIZE_LETTER) + 1
        if all(abs(x - other[0]) > wide or abs(y - other[1]) > SIZE_LETTER for other in taken):
            taken.append((x, y))
            labels.append(words(size, (x + 1.2, y - 0.3), size=SIZE_LETTER, kind="ink"))
    return labels


def stiffness_chart(
    lang: Language, family: Family, *, width: float, height: float, prefix: str
) -> Markup | None:
    """A line for each size, through the series of quantities whose unit is a torque per radian."""
    quantities = family.catalogue.quantities
    stiffness = next(
        (q for q in quantities.values() if q.series and (q.unit or "").endswith("/rad")), None
    )
    series = family.catalogue.series(stiffness.series or "") if stiffness else []
    curves: dict[str, list[Point]] = {}
    for product in family.products:
        points: list[Point] = [(at, v) for at, key in series if (v := _positive(product, key))]
        if len(points) > 1:
            curves.setdefault(product.size, points)
    if not stiffness or not curves or series[0][0] == series[-1][0]:
        return None
    y = LogScale.around((v for points in curves.values() for _, v in points), height - FOOT, TOP)
    left = widest(lang, y.minor) + 2
    right = width - max(svg.Text(size).width(SIZE_LETTER) for size in curves) - 4
    first, last = series[0][0], series[-1][0]
    x = {float(at): left + (right - left) * (at - first) / (last - first) for at, _ in series}
    lines = (svg.line((x[at], y(value)) for at, value in points) for points in curves.values())
    label = lang.plain(stiffness.group or stiffness.label)
    load = lang.raw("axis of a chart", "Load as a share of the rated torque")
    content = [
        grid(x.values(), map(y, y.minor), (left, TOP, right, y.start)),
        *figures_beside(lang, y, left),
        *(words(lang.number(at), (x[at], y.start + 3.6), "middle") for at, _ in series),
        words(axis_title(lang, label, stiffness.unit), (0, 2.8)),
        words(load, ((left + right) / 2, height - 1), "middle"),
        svg.path("curve dw-0", lines, more=svg.stroke(family.colour, 0.3)),
        *_line_labels({size: y(points[-1][1]) for size, points in curves.items()}, right, y),
    ]
    title = lang.raw(
        "title of a chart",
        "{name}: torsional stiffness of each size under load",
        name=family.file.name,
    )
    return svg.document("chart", title, (0, 0, width, height), content)


def _line_labels(ends: dict[str, float], x: float, scale: LogScale) -> list[str]:
    """A column of sizes with a leader each; every other one if there is no room for all."""
    pitch = SIZE_LETTER + 0.1
    ordered = sorted(ends, key=ends.__getitem__)
    ordered = ordered[:: int(len(ordered) * pitch / (scale.start - scale.end + 4)) + 1]
    rows = svg.spread([ends[size] for size in ordered], [pitch] * len(ordered))
    shift = max(0, pitch - rows[0])
    places = {size: row + shift for size, row in zip(ordered, rows, strict=True)}
    leaders = (svg.line([(x + 0.4, ends[size]), (x + 2.6, row)]) for size, row in places.items())
    return [
        svg.path("grid", leaders, more=svg.stroke(svg.SOFT, svg.THIN)),
        *(words(s, (x + 3, row + 0.75), size=SIZE_LETTER, kind="ink") for s, row in places.items()),
    ]
