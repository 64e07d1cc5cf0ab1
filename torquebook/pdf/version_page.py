"""A version in; its page out, planned so that drawing and tables fill one page, or else two."""

from dataclasses import dataclass

from markupsafe import Markup

from torquebook.drawing import api as drawing
from torquebook.fonts import BOLD, LIGHT, NARROW, NARROW_BOLD, REGULAR
from torquebook.language.language import Language
from torquebook.model.catalogue import Product, Version
from torquebook.pdf.measure import length, lines
from torquebook.pdf.publications import Paper
from torquebook.pdf.symbols import Symbol, symbols
from torquebook.pdf.tables import ROW_HEIGHT, Band, bands
from torquebook.views.figures import KeyFigure, key_figures
from torquebook.views.grid import Grid
from torquebook.views.names import Name, OrderPart, name, order_example

_PICTURE = (42, 32)
_SIDE = 66  # the column of features and parts, with its gutter
_TIGHT_ROW = 3.7
_SMALLEST_DRAWING, _GOOD_DRAWING, _LARGEST_DRAWING = 62, 80, 104
_CAPTION = 7
_MOST_FEATURES = 6


@dataclass
class Head:
    """What stands above the tables, on a version's page and on a size's."""

    version: Version
    name: Name
    title: Markup
    key_figures: list[KeyFigure]
    picture: Markup | None
    features: list[Markup]
    parts: list[tuple[str, Markup]]
    order: list[OrderPart]
    paper: Paper
    drawing: Markup | None = None
    caption: Markup | None = None
    drawing_height: float = 0

    @property
    def height(self) -> float:
        room = self.paper.text_width - _PICTURE[0] - 4
        more = 9.5 * (lines(str(self.name), room, 24, BOLD) - 1)
        return 37 + more + 5.4 * (lines(self.title, room, 12, LIGHT) - 1)

    @property
    def figure_gap(self) -> float:
        """What spreads the key figures evenly over the line."""
        widths = (
            max(
                length(f.label, 7.5, REGULAR),
                length(f.text, 12, BOLD) + length(f" {f.unit}", 7.5, REGULAR),
            )
            for f in self.key_figures
        )
        room = self.paper.text_width - _PICTURE[0] - 4 - sum(widths)
        return round(max(2.5, room / max(1, len(self.key_figures))), 1)

    @property
    def drawing_width(self) -> float:
        return self.paper.text_width - _SIDE

    @property
    def side_height(self) -> float:
        room = _SIDE - 6
        features = sum(3.8 * lines(text, room - 3, 8.5, REGULAR) + 0.8 for text in self.features)
        parts = sum(3.8 * lines(text, room - 7, 8.5, REGULAR) + 1.2 for _, text in self.parts)
        boxes = (
            max(length(part.code, 9, NARROW_BOLD) + 3, length(part.label, 7, NARROW)) + 1
            for part in self.order
        )
        order = 11.5 * (sum(boxes) // (room - 2) + 1) if self.order else 0
        return sum(height + 8.5 for height in (features, parts, order) if height)

    def draw(self, lang: Language, height: float, product: Product | None = None) -> None:
        """`height` is all that the drawing and the column beside it may take."""
        prefix = f"{anchor(self.version)}.section"
        height = round(min(max(height, _SMALLEST_DRAWING, self.side_height), _LARGEST_DRAWING))
        self._add_family_features(lang, height)
        self.drawing = drawing.section(
            lang,
            self.version,
            product,
            width=self.drawing_width,
            height=height - _CAPTION,
            prefix=prefix,
        )
        if self.drawing:
            self.caption = drawing.caption(lang, self.version, product)
            self.drawing_height = height

    def _add_family_features(self, lang: Language, height: float) -> None:
        """They follow the version's own, for as long as there is room beside the drawing."""
        family = self.version.family
        for feature in family.file.features:
            self.features.append(lang.text(feature, family))
            if self.side_height > height or len(self.features) > _MOST_FEATURES:
                self.features.pop()
                return


@dataclass
class VersionPage:
    """`pages` are the bands on each page. `key` explains the symbols, where there is room."""

    head: Head
    pages: list[list[Band]]
    row_height: float
    key: list[Symbol]


def anchor(version: Version) -> str:
    return f"{version.family.id}.{version.slug}"


def head(lang: Language, products: list[Product], paper: Paper, size: str | None = None) -> Head:
    version = products[0].version
    features = version.file.features
    width, height = _PICTURE
    return Head(
        version,
        name(lang, version, size),
        lang.text(version.title, version),
        key_figures(lang, products),
        drawing.picture(lang, version, width=width, height=height, prefix=f"{anchor(version)}.top"),
        [lang.text(feature, version) for feature in features],
        [(part.number, lang.text(part.text, version)) for part in version.file.parts],
        order_example(lang, version),
        paper,
    )


def version_page(
    lang: Language, products: list[Product], grids: list[Grid], paper: Paper, closing: float
) -> VersionPage:
    """`closing` is the height of what follows the last table."""
    top = head(lang, products, paper)
    everything = bands(lang, grids, paper.text_width)
    below_head = paper.text_height - top.height - 2
    least = max(_SMALLEST_DRAWING, top.side_height)
    pages = _paged(everything, below_head - least, paper.text_height - 10, closing)

    def spare(index: int, row: float) -> float:
        room = paper.text_height - 10 if index else below_head
        used = sum(band.height(row) for band in pages[index])
        return room - used - closing * (index == len(pages) - 1)

    wanted = [max(least, _GOOD_DRAWING), *[0] * len(pages)]
    rows = (ROW_HEIGHT - step / 10 for step in range(round(10 * (ROW_HEIGHT - _TIGHT_ROW))))
    fitting = (r for r in rows if all(spare(i, r) >= wanted[i] for i in range(len(pages))))
    row = round(next(fitting, _TIGHT_ROW), 1)
    top.draw(lang, spare(0, row))
    left = spare(len(pages) - 1, row) - (top.drawing_height if len(pages) == 1 else 0)
    key = symbols(lang, (key for grid in grids for column in grid.columns for key in column.keys))
    has_room = len(pages) > 1 and left > max(_key_height(key, paper), paper.text_height / 2)
    return VersionPage(top, pages, row, key if has_room else [])


def _key_height(key: list[Symbol], paper: Paper) -> float:
    room = paper.text_width / 3 - 16
    return 20 + sum(3.5 * lines(entry.label, room, 8, NARROW) + 0.5 for entry in key) / 3


def _paged(
    everything: list[Band], first: float, further: float, closing: float
) -> list[list[Band]]:
    """Once a second page is needed, it takes what would squeeze the drawing on the first."""
    heights = [band.height(_TIGHT_ROW) for band in everything]
    if sum(heights) + closing <= first:
        return [everything]
    heights[-1:] = [height + closing for height in heights[-1:]]
    pages: list[list[Band]] = [[]]
    room = first
    for index, (band, height) in enumerate(zip(everything, heights, strict=True)):
        if len(pages) == 1 and index == 1 and sum(heights[1:]) <= further:
            room -= _GOOD_DRAWING - _SMALLEST_DRAWING
        # A table that no page holds, or that stands alone, starts here and runs on.
        if height > room and height <= further and len(everything) > 1:
            pages.append([])
            room = further
        pages[-1].append(band)
        room -= height
    return pages
