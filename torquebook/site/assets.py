"""A language's assets/ folder: the scripts as they are, one stylesheet, the logo and the icon."""

import base64
import re
import struct

from torquebook.jobs import Edition
from torquebook.pdf.logo import logo_address
from torquebook.site.colours import variables
from torquebook.site.sources import site_files
from torquebook.textfile import decode


def assets(edition: Edition) -> dict[str, bytes]:
    """By name in dist/. The stylesheet is all of site/styles/, in the order of the names."""
    root, file = edition.catalogue.root, edition.catalogue.file
    styles = site_files(root, "styles")
    sheets = [decode(data, f"site/styles/{n}") for n, data in styles.items() if n.endswith(".css")]
    files = {
        "site.css": "\n".join([variables(file.colours), *sheets]).encode(),
        "icon.svg": edition.templates.render("site/icon.svg").encode(),
        **site_files(root, "assets"),
    }
    if logo := logo_address(edition.catalogue):
        files["logo.svg"] = _framed(logo).encode()
    return {f"{edition.code}/assets/{name}": data for name, data in files.items()}


def _framed(address: str) -> str:
    """The logo as an image inside an SVG of ours: even opened by itself, it can run no script."""
    width, height = _proportions(base64.b64decode(address.partition(",")[2]))
    size = f'width="{width:g}" height="{height:g}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width:g} {height:g}">'
        f'<image {size} href="{address}"/></svg>'
    )


def _proportions(picture: bytes) -> tuple[float, ...]:
    if picture.startswith(b"\x89PNG"):
        return struct.unpack(">II", picture[16:24])
    number = rb"([0-9]+(?:\.[0-9]+)?)"
    box = re.search(rb"viewBox=.\s*(?:[-0-9.]+[\s,]+){2}%b[\s,]+%b" % (number, number), picture)
    sides = re.search(rb"<svg[^>]*?\swidth=.%b[^>]*?\sheight=.%b" % (number, number), picture)
    found = box or sides
    return tuple(map(float, found.groups())) if found else (120, 40)
