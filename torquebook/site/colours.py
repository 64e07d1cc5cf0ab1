"""The catalogue's two colours in; out the CSS variables that keep text readable in both schemes."""

from torquebook.content.schema.catalogue import Colours
from torquebook.views.colours import BLACK, WHITE, until

# The backgrounds in site/styles/base.css that are hardest to read coloured text on.
_LIGHT_TINT, _DARK_TINT = "#e4e9ef", "#26313e"
_READABLE = 4.6


def variables(colours: Colours) -> str:
    """--tb-band is the brand colour behind white text, and is the same in both schemes."""
    band = until(colours.brand, BLACK, WHITE, 8)
    light = (
        f"--tb-band:{band};--tb-brand:{band};--tb-accent:{colours.accent};"
        f"--tb-accent-text:{until(colours.accent, BLACK, _LIGHT_TINT, _READABLE)}"
    )
    dark = (
        f"--tb-brand:{until(colours.brand, WHITE, _DARK_TINT, 8)};"
        f"--tb-accent-text:{until(colours.accent, WHITE, _DARK_TINT, 5.5)}"
    )
    return f":root{{{light}}}\n@media screen and (prefers-color-scheme:dark){{:root{{{dark}}}}}\n"
