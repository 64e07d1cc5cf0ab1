"""One size in; its single page out: the dimensioned drawing, and every figure in two columns."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from torquebook.fonts import NARROW, REGULAR
from torquebook.language.language import Language
from torquebook.model.catalogue import Product
from torquebook.pdf.columns import marked
from torquebook.pdf.measure import lines
from torquebook.pdf.publications import Paper
from torquebook.pdf.tables import Band, bands, legend
from torquebook.pdf.version_page import Head, head
from torquebook.views.figures import Line, sheet
from torquebook.views.names import order_code
from torquebook.views.tabulator import Tabulator, varies

_BESIDE_LABEL = 40  # the symbol, figure and unit columns of sheet.css
_HEADING = 8.2
_ROWS = (5.2, 4.8, 4.4, 4.1, 3.8, 3.5)
_GOOD_DRAWING = 88

Section = tuple[Markup, list[Line]]


@dataclass
class SizeSheet:
    """`options` are the figures that differ between the options of the size."""

    head: Head
    columns: list[list[Section]]
    options: list[Band]
    notes: list[Markup]
    row_height: float


def size_sheet(lang: Language, products: list[Product], paper: Paper, closing: float) -> SizeSheet:
    """`products` are the options of one size, or the one that was asked for."""
    first, version = products[0], products[0].version
    varying = [key for key in version.keys if varies(products, key)]
    shared = replace(first, values={k: v for k, v in first.values.items() if k not in varying})
    if len(products) > 1:
        shared.option = None
    top = head(lang, products, paper, first.size)
    top.features, top.order = [], order_code(lang, shared)
    if shared.option:
        top.name = replace(top.name, model=f"{top.name.model} · {lang.cell(shared.option)}")
    options = _options(lang, products, varying, paper)
    figures = sheet(lang, shared)
    notes = [Markup("<sup>{}</sup>\xa0{}").format(*n) for n in enumerate(figures.footnotes, 1)]
    notes += figures.remarks
    if all(product.earlier_edition for product in products):
        notes.append(Markup("{}\xa0{}").format(*legend(lang)["earlier"]))
        top.title += f"\xa0{legend(lang)['earlier'][0]}"
    top.title = marked(top.title, figures.marks)

    label_room = paper.text_width / 2 - 3 - _BESIDE_LABEL
    columns = _balanced(_sections(lang, figures.groups), label_room)
    note_lines = lines("\xa0\xa0 ".join(notes), paper.text_width, 7, REGULAR)
    room = paper.text_height - top.height - closing - 3.2 * note_lines - 5

    def spare(row: float) -> float:
        tallest = max(_height(column, label_room, row) for column in columns)
        return room - tallest - sum(band.height(row) for band in options)

    row = next((row for row in _ROWS if spare(row) >= _GOOD_DRAWING), _ROWS[-1])
    top.draw(lang, spare(row), shared if len(products) == 1 else first)
    return SizeSheet(top, columns, options, notes, row)


def _options(lang: Language, products: list[Product], keys: list[str], paper: Paper) -> list[Band]:
    if len(products) == 1:
        return []
    version = products[0].version
    tabulator = Tabulator(lang, version, version.notes, products)
    ordered = [key for key in lang.catalogue.quantities if key in keys]
    grid = tabulator.listing(tabulator.option_label(), ordered, "option")
    return bands(lang, [grid], paper.text_width) if ordered else []


def _sections(lang: Language, groups: dict[Markup, list[Line]]) -> list[Section]:
    """Groups too small for a heading of their own stand together at the top."""
    small = [line for group in groups.values() if len(group) < 5 for line in group]
    large = [(title, group) for title, group in groups.items() if len(group) >= 5]
    return [(lang.t("table title", "Technical data"), small)] * bool(small) + large


def _balanced(sections: list[Section], room: float) -> list[list[Section]]:
    """The cut that makes both columns most alike, leaving no fewer than two lines of a section."""
    cuts = [[sections, []]]
    for index, (title, group) in enumerate(sections):
        before, after = sections[:index], sections[index + 1 :]
        cuts.append([[*before, (title, group)], after])
        cuts += [
            [[*before, (title, group[:at])], [(title, group[at:]), *after]]
            for at in range(2, len(group) - 1)
        ]
    return min(cuts, key=lambda columns: max(_height(column, room, 4.4) for column in columns))


def _height(column: list[Section], room: float, row: float) -> float:
    labels = [marked(line.label, line.marks) for _, group in column for line in group]
    wraps = sum(lines(label, room - 1, 8, NARROW) - 1 for label in labels)
    return _HEADING * len(column) + row * len(labels) + 3.2 * wraps
