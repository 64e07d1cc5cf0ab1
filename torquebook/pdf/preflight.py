"""A laid-out document in; what a proofreader would stop it for out, with the page of each."""

from collections.abc import Iterator
from typing import Any

from weasyprint.formatting_structure import boxes

from torquebook.faults import Fault, Place, quoted
from torquebook.fonts import CONDENSED, REGULAR, SANS, advances

_SVG = "{http://www.w3.org/2000/svg}"
_SLACK = 0.5  # CSS pixels, about a tenth of a millimetre
_SMALLEST_IN_TABLES = 7 * 96 / 72 - 0.01
_INVISIBLE = {"\n", "\t", "\N{WORD JOINER}"}
_SHORTEN = "shorten the text, or let it break with a space or a hyphen"

Finding = tuple[str, str]
Area = tuple[float, float, float, float]


def preflight(document: Any, figures: dict[str, str], name: str, first: int = 1) -> list[Fault]:
    """`figures` are the SVG drawings, by the address of their image."""
    anchors = {anchor for page in document.pages for anchor in page.anchors}
    return [
        Fault(Place(name), f"page {number}: {cause}", remedy)
        for number, page in enumerate(document.pages, first)
        for cause, remedy in (*_links(page, anchors), *_boxes(page, figures))
    ]


def _links(page: Any, anchors: set[str]) -> Iterator[Finding]:
    for kind, target, *_ in page.links:
        if kind == "internal":
            is_whole = target in anchors
        else:
            is_whole = target.startswith(("http://", "https://", "mailto:", "tel:"))
        if not is_whole:
            yield f"the link to {quoted(target)} leads nowhere", "correct it in the template"


def _boxes(page: Any, figures: dict[str, str]) -> Iterator[Finding]:
    # WeasyPrint has no public name for a page's boxes.
    sheet = page._page_box  # noqa: SLF001
    whole = (0.0, 0.0, page.width, page.height)
    # Text may hang into the side margins, but below the type area lies the footer.
    body = (0.0, 0.0, page.width, sheet.content_box_y() + sheet.height)
    waiting = [
        (b, whole if isinstance(b, boxes.MarginBox) else body, False) for b in sheet.children
    ]
    written = set[str]()
    while waiting:
        box, area, in_cell = waiting.pop()
        if isinstance(box, boxes.TextBox):
            written.update(box.text)
            yield from _text(box, area, in_cell=in_cell)
            continue
        if isinstance(box, boxes.TableCellBox):
            left = box.position_x
            area = (max(left, 0), area[1], min(left + box.border_width(), area[2]), area[3])
            in_cell = True
        elif in_cell and box.transformation_matrix:
            # Turned text is laid out before it is turned, so its own box is what must hold it.
            area = (box.position_x, area[1], box.position_x + box.margin_width(), area[3])
        elif box.element_tag in ("img", f"{_SVG}svg"):
            written.update(figures.get(box.element.get("src"), ""), *box.element.itertext())
            yield from _figure(box.element)
        elif box.element_tag == "a::after" and _is_page_zero(box):
            target = quoted(box.element.get("href"))
            yield f"the entry for {target} has no page number", "correct its link in the template"
        waiting += [(child, area, in_cell) for child in getattr(box, "children", ())]
    for character in written - advances(REGULAR).keys() - _INVISIBLE:
        cause = f"the fonts have no {quoted(character)} (U+{ord(character):04X})"
        yield cause, "replace it in the content or the translation"


def _text(box: Any, area: Area, *, in_cell: bool) -> Iterator[Finding]:
    left, top, right, bottom = area
    style, baseline = box.style, box.position_y + box.baseline
    fits = left - _SLACK <= box.position_x and box.position_x + box.width <= right + _SLACK
    if not (fits and top <= baseline <= bottom + _SLACK) and box.text.strip():
        yield f"{quoted(box.text)} runs out of {'its cell' if in_cell else 'the page'}", _SHORTEN
    if style["font_family"][0] not in (SANS, CONDENSED):
        cause = f"another font stands in for {quoted(style['font_family'][0])}"
        yield cause, f'use "{SANS}" or "{CONDENSED}" in the stylesheet'
    is_small = in_cell and style["font_size"] < _SMALLEST_IN_TABLES
    if is_small and box.element_tag not in ("sub", "sup"):
        yield f"{quoted(box.text)} is set below 7 pt in a table", "enlarge it in the stylesheet"


def _figure(element: Any) -> Iterator[Finding]:
    if not (element.get("alt") or element.findtext(f"{_SVG}title") or "").strip():
        yield "a figure has no alternative text", "give it an alt attribute, or an SVG a <title>"


def _is_page_zero(box: Any) -> bool:
    content = box.style["content"]
    if isinstance(content, str) or all(kind != "target-counter()" for kind, _ in content):
        return False
    text = "".join(b.text for b in box.descendants() if isinstance(b, boxes.TextBox))
    return not any(digit in text for digit in "123456789")
