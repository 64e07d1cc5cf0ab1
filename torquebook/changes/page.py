"""The changes between two editions in; "Changes in this edition" as a PDF in one language out."""

from dataclasses import dataclass, field

from markupsafe import Markup

from torquebook.cells import Figure
from torquebook.changes.compare import Changes, FamilyChanges, RangeChange
from torquebook.changes.figures import Caution, FigureChange, State
from torquebook.changes.wording import Item
from torquebook.faults import FaultsFound
from torquebook.jobs import Edition
from torquebook.language.language import Language
from torquebook.model.catalogue import Catalogue, Family, Version
from torquebook.pdf.api import render_pdf
from torquebook.views.names import name

_METHOD_FILES = ("content/methods/", "content/inputs.yaml", "content/motors.yaml")


@dataclass
class FigureRow:
    versions: str
    size: str
    label: Markup
    symbol: str
    old: str
    new: str
    caution: str


@dataclass
class TextRow:
    about: str
    old: Markup
    new: Markup


@dataclass
class Chapter:
    """`ranges` are (version, what has happened, sizes)."""

    family: Family
    ranges: list[tuple[str, str, str]] = field(default_factory=list)
    figures: list[FigureRow] = field(default_factory=list)
    texts: list[TextRow] = field(default_factory=list)


def changes_pdf(changes: Changes, code: str) -> bytes:
    edition = Edition(changes.new, code)
    return render_pdf(edition, changes_html(changes, edition), f"changes-{code}.pdf")


def changes_html(changes: Changes, edition: Edition) -> str:
    lang = edition.lang
    try:
        earlier = Language(changes.old, lang.code)
    except FaultsFound:
        earlier = lang  # its translations are broken, which must not stop today's page
    chapters = {id_: Chapter(family) for id_, family in changes.new.families.items()}
    for family in changes.families:
        chapter = chapters.setdefault(family.family.id, Chapter(family.family))
        chapter.ranges = _ranges(lang, earlier, family)
        chapter.figures = [_figure_row(lang, change) for change in family.figures]
    for chapter in chapters.values():
        chapter.texts = _text_rows(lang, earlier, changes, chapter.family.id)
    return edition.templates.render(
        "print/changes.html",
        earlier_edition=earlier.plain(changes.old.file.edition),
        chapters=[c for c in chapters.values() if c.ranges or c.figures or c.texts],
        has_cautions=bool(changes.cautions),
        methods_changed=any(
            change.item.place.file.startswith(_METHOD_FILES) and not change.item.text
            for change in changes.wording
        ),
    )


def _ranges(lang: Language, earlier: Language, family: FamilyChanges) -> list[tuple[str, str, str]]:
    def row(language: Language, change: RangeChange, whole: str, part: str) -> tuple[str, str, str]:
        sizes = ", ".join(_size(lang, *size) for size in change.sizes)
        return name(language, change.version).short, whole if change.whole else part, sizes

    added = (
        lang.raw("list of changes, about a coupling version", "New version"),
        lang.raw("list of changes, about sizes", "Added"),
    )
    withdrawn = (
        lang.raw("list of changes, about a coupling version", "Version withdrawn"),
        lang.raw("list of changes, about sizes", "Withdrawn"),
    )
    rows = [row(lang, change, *added) for change in family.added]
    return rows + [row(earlier, change, *withdrawn) for change in family.withdrawn]


def _all_versions(lang: Language) -> str:
    return lang.raw("list of changes", "All versions")


def _size(lang: Language, size: str, option: str | None) -> str:
    return f"{size} ({lang.designation(option)})" if option else size


def _figure_row(lang: Language, change: FigureChange) -> FigureRow:
    def shown(state: State) -> str:
        if isinstance(state.value, Figure):
            return (change.quantity.sign or "") + lang.amount(state.value, state.unit)
        return lang.cell(state.value)

    cautions = {
        Caution.NONE: "",
        Caution.LOWERED: lang.raw("marks a rating or upper limit", "lowered"),
        Caution.RAISED_MINIMUM: lang.raw("marks a lower limit", "minimum raised"),
        Caution.NO_LONGER_GIVEN: lang.raw("marks a rating or upper limit", "no longer stated"),
    }
    versions = "; ".join(name(lang, version).short for version in change.versions)
    if len(change.versions) == len(change.versions[0].family.versions) > 1:
        versions = _all_versions(lang)
    symbol = change.quantity.symbol
    every_size = lang.raw("list of changes", "All sizes")
    return FigureRow(
        versions=versions,
        size=_size(lang, change.size, change.option) if change.size else every_size,
        label=lang.text(change.quantity.label),
        symbol="" if symbol in change.quantity.label.source.split() else symbol,
        old=shown(change.old),
        new=shown(change.new),
        caution=cautions[change.caution],
    )


def _text_rows(lang: Language, earlier: Language, changes: Changes, family: str) -> list[TextRow]:
    """The texts of a family, its versions and its shared sections that a reader sees changed."""
    before, now = _subjects(changes.old, family), _subjects(changes.new, family)
    rows = []
    for change in changes.wording:
        file = change.item.place.file
        if not (before and now and (subject := now.get(file) or before.get(file))):
            continue
        old = _worded(earlier, change.old, before.get(file))
        new = _worded(lang, change.new, now.get(file))
        if old != new:
            about = name(lang, subject).short if isinstance(subject, Version) else None
            rows.append(TextRow(about or _all_versions(lang), old, new))
    return rows


def _subjects(catalogue: Catalogue, family_id: str) -> dict[str, Family | Version]:
    """What the placeholders in each of a family's files refer to."""
    if (family := catalogue.families.get(family_id)) is None:
        return {}
    subjects: dict[str, Family | Version] = {family.file.place.file: family}
    subjects |= {section.place.file: family for section in family.sections}
    return subjects | {f"content/families/{v.id}.yaml": v for v in family.versions.values()}


def _worded(lang: Language, item: Item | None, subject: Family | Version | None) -> Markup:
    return lang.text(item.text, subject) if item and item.text and subject else Markup()
