"""Brake drums and discs."""

from torquebook.drawing.pen import FITTED, Corner, Pen
from torquebook.drawing.scene import Stretch


def drum(pen: Pen, diameter: float, width: float, bore: float, web: float, web_at: float) -> None:
    """The rim runs from the face to the back; the web starts `web_at` behind the face."""
    outer, inner, far = diameter / 2, bore / 2, web_at + web
    rim, fillet = 0.93 * outer, 0.03 * outer
    outline: list[Corner] = [(0, rim), (0, outer), (width, outer), (width, rim), (far, rim, fillet)]
    pen.cut([*outline, (far, inner), (web_at, inner), (web_at, rim, fillet)], layer=FITTED)
    pen.band(0, width, outer, rim, hollow=True)
    pen.band(web_at, far, rim, inner)
    pen.scene.wide_webs.append(Stretch(*pen.span(web_at, far), rim - fillet))
    pen.station("face", 0, outer)
    pen.station("back", width, outer)
    pen.station("web_face", web_at, rim)
    pen.station("web_back", far, rim)
    pen.circle("outside", width, outer)
    pen.circle("bore", far, inner)
    pen.spot("body", 0.8 * width, (rim + outer) / 2)


def disc(pen: Pen, diameter: float, width: float, bore: float, web: float = 0) -> None:
    """A `web` thinner than the disc is centred on it."""
    outer, inner, web = diameter / 2, bore / 2, min(web or width, width)
    near, far, track = (width - web) / 2, (width + web) / 2, 0.72 * outer
    outline = [(near, inner), (near, track), (0, track), (0, outer), (width, outer)]
    pen.cut([*outline, (width, track), (far, track), (far, inner)], layer=FITTED)
    if web < width:
        pen.band(0, width, outer, track, hollow=True)
        pen.band(near, far, track, inner)
    else:
        pen.band(0, width, outer, inner)
        pen.scene.wide_webs.append(Stretch(*pen.span(0, width), 0.97 * outer))
    pen.station("face", 0, outer)
    pen.station("middle", width / 2, outer)
    pen.station("back", width, outer)
    pen.station("web_face", near, track)
    pen.station("web_back", far, track)
    pen.circle("outside", width, outer)
    pen.circle("bore", far, inner)
    pen.spot("body", width / 2, 0.975 * outer)
