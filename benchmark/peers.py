"""Prints a folder of HTML files as other tools do: python -m benchmark.peers PEER HTML PDF [TABS].

Both write tagged PDFs with bookmarks, as Torquebook does. Chromium starts once and stays open.
"""

import asyncio
import sys
from collections.abc import Iterator
from pathlib import Path

from torquebook.system import find_chromium


def weasyprint_loop(files: list[Path], out: Path) -> None:
    from weasyprint import HTML

    for file in files:
        HTML(file).write_pdf(out / f"{file.stem}.pdf", pdf_variant="pdf/ua-1")


async def chromium(files: list[Path], out: Path, tabs: int) -> None:
    from playwright.async_api import Browser, async_playwright

    async def print_in_a_tab(browser: Browser, waiting: Iterator[Path]) -> None:
        page = await browser.new_page()
        for file in waiting:
            await page.goto(file.as_uri(), timeout=0)
            await page.pdf(
                path=out / f"{file.stem}.pdf",
                tagged=True,
                outline=True,
                prefer_css_page_size=True,
                print_background=True,
            )

    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=find_chromium())
        waiting = iter(files)
        await asyncio.gather(*(print_in_a_tab(browser, waiting) for _ in range(tabs)))
        await browser.close()


def main(peer: str, html: str, pdf: str, tabs: str = "1") -> None:
    files = sorted(Path(html).resolve().glob("*.html"), key=lambda file: -file.stat().st_size)
    Path(pdf).mkdir(parents=True, exist_ok=True)
    if peer == "chromium":
        asyncio.run(chromium(files, Path(pdf), int(tabs)))
    else:
        weasyprint_loop(files, Path(pdf))


if __name__ == "__main__":
    main(*sys.argv[1:])
