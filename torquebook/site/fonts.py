"""The web fonts, cut down to the alphabets of the catalogue's languages and its signs."""

import functools
import io
import logging

from torquebook.fonts import BOLD, NARROW, NARROW_BOLD, REGULAR
from torquebook.language.language import language_name
from torquebook.model.catalogue import Catalogue
from torquebook.resources import overlay
from torquebook.site.page import Files
from torquebook.site.sources import content_files
from torquebook.textfile import decode

# The names that site/styles/base.css asks for.
_FACES = {"regular": REGULAR, "bold": BOLD, "condensed": NARROW, "condensed-bold": NARROW_BOLD}
_ALWAYS = "".join(map(chr, range(0x20, 0x100))) + "–—‘’“”„•…‹›←↑→↓−≤≥≈√∙№⁻"
_FEATURES = ["ccmp", "kern", "lnum", "locl", "mark", "tnum"]


def characters(catalogue: Catalogue) -> str:
    root = catalogue.root
    texts = [decode(data, name) for name, data in content_files(root)]
    texts += [language_name(code) for code in catalogue.file.languages]
    for name, path in overlay(root, "locales").items():
        if name.removesuffix(".po") in catalogue.file.languages:
            texts.append(path.read_bytes().decode("utf-8", "ignore"))
    used = "".join({character for text in texts for character in set(text)})
    return "".join(sorted({*_ALWAYS, *used, *used.upper(), *used.lower()}))


def font_files(catalogue: Catalogue) -> Files:
    licence = REGULAR.path.parent.with_name("LICENSE")
    files: Files = {"fonts/LICENSE.txt": licence.read_bytes}
    for face in _FACES:
        files[f"fonts/{face}.woff2"] = functools.partial(_font, catalogue, face)
    return files


def _font(catalogue: Catalogue, face: str) -> bytes:
    return _subset(face, characters(catalogue))


@functools.lru_cache(maxsize=len(_FACES))
def _subset(face: str, text: str) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    logging.getLogger("fontTools.subset").setLevel(logging.ERROR)
    font = TTFont(io.BytesIO(_FACES[face].path.read_bytes()), recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=_FEATURES, hinting=False))
    subsetter.populate(text=text)
    subsetter.subset(font)
    font.flavor = "woff2"
    result = io.BytesIO()
    font.save(result)
    return result.getvalue()
