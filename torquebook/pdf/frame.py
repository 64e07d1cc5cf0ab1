"""What every document takes from catalogue.yaml: its colours, its logo and its QR code."""

from typing import NamedTuple

import segno
from markupsafe import Markup

from torquebook.language.language import Language
from torquebook.views.colours import BLACK, WHITE, mixed, until


class Shades(NamedTuple):
    """`deep` reads on white and carries white text; `pale` reads on `deep`."""

    plain: str
    deep: str
    pale: str


def shades(colour: str, contrast: float = 4.5) -> Shades:
    deep = until(colour, BLACK, WHITE, contrast)
    return Shades(colour, deep, until(mixed(deep, WHITE, 0.7), WHITE, deep, 4.5))


def qr_code(lang: Language, address: str | None) -> Markup | None:
    """With its quiet zone of four modules."""
    if address is None:
        return None
    code = segno.make(address, micro=False)
    source = code.svg_data_uri(light=WHITE, omitsize=True)
    text = lang.raw("alternative text", "QR code of {address}", address=address)
    return Markup('<img class="qr" src="{}" alt="{}">').format(source, text)
