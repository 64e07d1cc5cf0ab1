"""Checks each version's drawing: its names, then that it can be drawn to the table's figures."""

from collections.abc import Iterator

from torquebook.content.nodes import Scalar
from torquebook.content.schema.base import find_all
from torquebook.content.schema.drawing import Drawing, DrawnPart
from torquebook.drawing.assemble import draw_parts, numbers, scene_of, size_parts, typical
from torquebook.drawing.labels import off_scale
from torquebook.drawing.parts import SHAPES, arguments
from torquebook.drawing.plan import DIMENSIONS, lineage, plan_of
from torquebook.faults import Fault, FaultsFound, quoted
from torquebook.formula import Formula
from torquebook.model.catalogue import Catalogue, Product, Version
from torquebook.model.references import unknown


def check_drawings(catalogue: Catalogue) -> list[Fault]:
    if not catalogue.whole:
        return []
    faults: list[Fault] = []
    broken: set[Version] = set()
    for version in sorted(catalogue.versions.values(), key=lambda version: len(lineage(version))):
        own, plan = version.file.drawing, plan_of(version)
        if own is None or plan is None or broken.intersection(lineage(version)):
            continue
        try:
            found = [*_names(version, own, plan)] or [*_geometry(version, own, plan)]
        except FaultsFound as error:
            found = error.faults
        if found:
            broken.add(version)
        faults += found
    return faults


def _names(version: Version, own: Drawing, plan: Drawing) -> Iterator[Fault]:
    drawn = [slug for slug, other in version.family.versions.items() if other.file.drawing]
    if own.like and own.like not in drawn:
        yield from unknown([own.like], drawn, "the family has no drawing of")
        return
    line = lineage(version)
    if own.like and (last := line[-1].file.drawing) and last.like in [v.slug for v in line]:
        yield Fault(own.like.place, "these drawings are like each other", "let one stand alone")
        return
    base = plan_of(line[1]) if own.like else None
    inherited = [k for kind in ("assume", "parts", *DIMENSIONS) for k in getattr(base, kind, ())]
    yield from unknown(own.without, inherited, "there is nothing to leave out called")
    if not plan.parts:
        yield Fault(
            own.place, "the drawing has no parts", 'list its "parts", or say what it is "like"'
        )
    earlier: list[str] = []
    for name, part in plan.parts.items():
        yield from _part(name, part, earlier)
        earlier.append(name)
    for name in own.assume.keys() - plan.assume.keys():
        yield Fault(name.place, f"{quoted(name)} is worked out from itself", "break the circle")
    yield from _dimensions(plan)
    # What is inherited may name figures that only other versions have; they do not apply here.
    if own.place.file == version.file.place.file:
        yield from _own_names(version, own, plan)


def _own_names(version: Version, own: Drawing, plan: Drawing) -> Iterator[Fault]:
    known, lacks = [*version.keys, *plan.assume, *own.assume, "size"], f"{version.id} has no"
    for formula in find_all(Formula, own):
        names = (Scalar(name, formula.place) for name in formula.names)
        yield from unknown(names, known, f"{lacks} figure")
    keys = [key for kind in DIMENSIONS for key in getattr(own, kind)]
    if figures := own.misalignment:
        keys += [figures.axial, figures.radial, figures.angular]
    yield from unknown(keys, version.keys, f"{lacks} figure")
    products = [*version.sizes, *(f"{p.size}/{p.option}" for p in version.products if p.option)]
    yield from unknown([own.pictured], products, f"{lacks} product")


def _part(name: Scalar, part: DrawnPart, earlier: list[str]) -> Iterator[Fault]:
    if part.mirror and part.mirror not in earlier:
        yield from unknown([part.mirror], earlier, "no part above it is called")
    elif part.shape is None:
        yield Fault(name.place, f"{quoted(name)} has no shape", 'give it a "shape" or a "mirror"')
    elif part.shape not in SHAPES:
        yield from unknown([part.shape], SHAPES, "there is no shape")
    elif strange := [*unknown(part.has, arguments(part.shape), f"a {part.shape} has no")]:
        yield from strange
    elif lacks := [
        k for k, needed in arguments(part.shape).items() if needed and k not in part.has
    ]:
        yield Fault(part.shape.place, f"a {part.shape} needs {', '.join(lacks)}", 'add it to "has"')


def _dimensions(plan: Drawing) -> Iterator[Fault]:
    for key, ends in plan.lengths.items():
        if len(ends) != 2:
            yield Fault(key.place, f"{key} has {len(ends)} ends", "write [part.face, part.back]")
    for feature in find_all(Scalar, [getattr(plan, kind) for kind in DIMENSIONS]):
        part = Scalar(feature.partition(".")[0], feature.place)
        yield from unknown([part], plan.parts, "the drawing has no part")


def _geometry(version: Version, own: Drawing, plan: Drawing) -> Iterator[Fault]:
    sized = {product: size_parts(plan, product) for product in version.products}
    shown = typical(version)
    if shown is None or (shown.version is not version and own.parts):
        remedy = 'a part needs a figure that is on request or does not apply: "assume" one'
        yield Fault(own.place, f"no size of {version.id} can be drawn", remedy)
    elif parts := sized.get(shown):
        _, pens = draw_parts(plan, parts)
        for kinds, group in (
            ("lengths clearances", "stations"),
            ("diameters", "circles"),
            ("threads", "spots"),
        ):
            features = [f"{name}.{k}" for name, pen in pens.items() for k in getattr(pen, group)]
            named = find_all(Scalar, [getattr(plan, kind) for kind in kinds.split()])
            yield from unknown(named, features, f"size {shown.size} has no such feature as")
        listed = [part.number for part in version.file.parts]
        for name, part in plan.parts.items():
            balloons = [number for spot, number in numbers(part) if spot in pens[name].spots]
            yield from unknown(balloons, listed, f"the parts list of {version.id} has no number")
        yield from _never_true(plan, shown)


def _never_true(plan: Drawing, shown: Product) -> Iterator[Fault]:
    """A dimension that is off in every size is the drawing's fault; in some, the table's."""
    scene = scene_of(shown)
    off = off_scale(scene, shown) if scene else {}
    for product in shown.version.products:
        if off and (other := scene_of(product)):
            off = {key: off[key] for key in off_scale(other, product) if key in off}
    for key in (*plan.lengths, *plan.diameters):
        if key in off:
            cause = (
                f"{key} is drawn {off[key]:g} in size {shown.size}, and fits the table in no size"
            )
            yield Fault(key.place, cause, "correct what it measures, or the parts' formulas")
