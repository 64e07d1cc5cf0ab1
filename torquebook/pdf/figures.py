"""HTML with inline SVG in; the same with each drawing as an image, and the drawings, out.

WeasyPrint would otherwise read every path with its HTML parser and match the stylesheet against it.
"""

import re

_SVG = re.compile(r'<svg [^>]*xmlns="http://www.w3.org/2000/svg".*?</svg>', re.DOTALL)
_TITLE = re.compile(r"<title[^>]*>([^<]*)</title>")


def lift_figures(html: str) -> tuple[str, dict[str, str]]:
    """The drawings are keyed by the address that their image now has."""
    figures: dict[str, str] = {}

    def image(match: re.Match[str]) -> str:
        address = f"figure:{len(figures)}"
        figures[address] = match[0]
        title = _TITLE.search(match[0])
        text = title[1].replace('"', "&quot;") if title else ""
        return f'<img src="{address}" alt="{text}">'

    return _SVG.sub(image, html), figures
