"""A customer with a drive, a nameplate or a shaft reaches the size, its drawing and datasheet."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.parametrize("width", [360, 1280])


def has_drawing_and_files(page, heading):
    expect(page.locator("h1")).to_have_text(heading)
    expect(page.locator(".tb-drawing svg:visible")).to_have_count(1)
    for ending, start in ((".pdf", b"%PDF"), (".dxf", b"  0")):
        link = page.locator(f"a[href$='{ending}']:visible").first
        assert page.request.get(link.evaluate("a => a.href")).body().startswith(start)


def test_with_a_drive(visit, width):
    page = visit("en/", width)
    page.get_by_label("Power").fill("75")
    page.get_by_label("Speed", exact=True).fill("1,480")
    page.keyboard.press("Enter")
    page.wait_for_url("**/calculator/?P=75&n=1480*")
    result = page.locator("[data-version='poly-norm/ar']")
    size = result.get_attribute("data-size")
    link = result.locator(f"a[href*='/ar/{size}/']").first
    if not link.is_visible():
        result.click()
    link.click()
    has_drawing_and_files(page, f"POLY-NORM® AR {size}")


def test_with_a_nameplate_by_keyboard_alone(visit, width):
    page = visit("en/", width)
    for _ in range(12):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.type") == "search":
            break
    page.keyboard.type("ar75")
    expect(page.locator(".tb-search li:visible").first).to_contain_text("AR 75")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    has_drawing_and_files(page, "POLY-NORM® AR 75")


def test_with_a_shaft(visit, width):
    page = visit("en/", width)
    page.get_by_label("Shaft diameter").fill("75")
    page.keyboard.press("Enter")
    # KTR, Polish edition, AR table: size 65 is bored to 70 mm, and size 75 to 80 mm.
    page.locator("[data-product^='poly-norm/ar/'] a").first.click()
    has_drawing_and_files(page, "POLY-NORM® AR 75")
    expect(page.locator(".tb-code")).to_contain_text("Ø75")
