"""A browser tab on the real site under a sub-path, which fails its test if anything goes amiss."""

import pytest


@pytest.fixture(scope="session")
def site(dist, host):
    return host(dist)


@pytest.fixture
def visit(browser, site):
    """Opens a page in a fresh profile. No page may log an error or ask another host."""
    contexts, trouble = [], []

    def open_page(path, width=1280, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": 800}, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", lambda error: trouble.append(str(error)))
        page.on("console", lambda m: m.type == "error" and trouble.append((m.text, m.location)))
        page.on("request", lambda r: r.url.startswith((site, "data:")) or trouble.append(r.url))
        page.goto(site + path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not trouble
