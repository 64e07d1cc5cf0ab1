"""The changes between two editions in; the lines that list them in the terminal out."""

import textwrap
from collections.abc import Iterator

from torquebook.cells import ON_REQUEST, Cell, Figure
from torquebook.changes.compare import Changes, FamilyChanges, RangeChange
from torquebook.changes.figures import Caution, FigureChange
from torquebook.changes.wording import WordingChange

CAUTIONS = {
    Caution.NONE: "",
    Caution.LOWERED: "  LOWERED",
    Caution.RAISED_MINIMUM: "  MINIMUM RAISED",
    Caution.NO_LONGER_GIVEN: "  NO LONGER GIVEN",
}


def describe(changes: Changes) -> list[str]:
    if not changes.families and not changes.wording:
        return ["No changes."]
    lines = []
    for family in changes.families:
        lines += [f"{family.family.file.name} ({family.family.id})"]
        lines += [f"  {line}" for line in (*_ranges(family), *map(_figure, family.figures))]
    texts = [change for change in changes.wording if change.item.text]
    others = [change for change in changes.wording if not change.item.text]
    for title, group in (("Texts", texts), ("Other settings and data", others)):
        lines += [title, *(line for change in group for line in _wording(change))] if group else []
    figures = sum(len(family.figures) for family in changes.families)
    lines.append(f"Figures changed: {figures}, texts changed: {len(texts)}.")
    if count := len(changes.cautions):
        lines.append(f"Ratings lowered or limits narrowed: {count}.")
    return [printable(line) for line in lines]


def effect_in_print(changes: Changes) -> Iterator[str]:
    """The short form, for an import that has listed its cells already."""
    for family in changes.families:
        yield from (f"In print, {line}" for line in _ranges(family))
    touched = {v for family in changes.families for c in family.figures for v in c.versions}
    if ids := [id_ for id_, version in changes.new.versions.items() if version in touched]:
        line = f"In print, figures change in {', '.join(ids)}"
        yield textwrap.fill(line, 100, subsequent_indent="  ", break_on_hyphens=False)


def amount(value: Cell, unit: str | None) -> str:
    if isinstance(value, Figure):
        return f"{value.written} {unit}" if unit else value.written
    return "on request" if value is ON_REQUEST else "–" if value is None else value


def printable(line: str) -> str:
    """A text from a file cannot steer the terminal."""
    return "".join(character if character.isprintable() else " " for character in line)


def _ranges(family: FamilyChanges) -> list[str]:
    def line(verb: str, change: RangeChange) -> str:
        sizes = ", ".join(f"{size}/{option}" if option else size for size, option in change.sizes)
        noun = "size" if len(change.sizes) == 1 else "sizes"
        if change.whole:
            return f"{verb}: version {change.version.id}, with {noun} {sizes}"
        return f"{verb}: {change.version.id} {noun} {sizes}"

    added = [line("added", change) for change in family.added]
    return added + [line("withdrawn", change) for change in family.withdrawn]


def _figure(change: FigureChange) -> str:
    where = f"size {change.size}" if change.size else "every size"
    where += f"/{change.option}" if change.option else ""
    old = amount(change.old.value, None if change.old.unit == change.new.unit else change.old.unit)
    versions = ", ".join(version.slug for version in change.versions)
    return (
        f"{where}, {change.key}: {old} → {amount(change.new.value, change.new.unit)}"
        f"{CAUTIONS[change.caution]}  ({versions})"
    )


def _wording(change: WordingChange) -> Iterator[str]:
    place = change.item.place if change.new else change.item.place.file
    yield f"  {place}: {' > '.join(change.item.keys)}"
    for sign, item in (("-", change.old), ("+", change.new)):
        if item:
            yield f"    {sign} {item.written}"
