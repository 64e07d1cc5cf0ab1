"""Reads a PDF's text back by where it stands on the page."""

import pypdfium2
from pypdfium2 import raw

# In the pixels that WeasyPrint sets type in: footnote marks and subscripts are smaller.
_SMALLEST = 9


def lines(path):
    """Each baseline of each page, from left to right, without spaces."""
    found = []
    with pypdfium2.PdfDocument(path) as pdf:
        for page in pdf:
            text, rows = page.get_textpage(), {}
            for index in range(text.count_chars()):
                letter = chr(raw.FPDFText_GetUnicode(text, index))
                if not letter.isspace() and raw.FPDFText_GetFontSize(text, index) > _SMALLEST:
                    left, bottom, _, _ = text.get_charbox(index, loose=True)
                    rows.setdefault(round(bottom), []).append((left, letter))
            found += ["".join(letter for _, letter in sorted(row)) for row in rows.values()]
    return found


def pages(source):
    with pypdfium2.PdfDocument(source) as pdf:
        return [page.get_textpage().get_text_bounded() for page in pdf]


def fills(path):
    """For each page, the share of its height, between head and foot, that print reaches down to."""
    found = []
    with pypdfium2.PdfDocument(path) as pdf:
        for page in pdf:
            body = page.render(scale=0.2, crop=(45, 48, 45, 56), grayscale=True).to_pil()
            found.append(body.point(lambda grey: grey < 245).getbbox()[3] / body.height)
    return found
