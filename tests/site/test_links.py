"""Every page of the real site, in every language: its links, anchors and head."""

import html
import posixpath
import re

import pytest


@pytest.fixture(scope="module")
def pages(dist):
    """Each page's ids, links and head. Attributes are always written in double quotes."""
    found = {}
    for path in dist.rglob("*.html"):
        text = path.read_text(encoding="utf-8")
        ids = re.findall(r' id="([^"]*)"', text)
        links = {
            html.unescape(link)
            for name in ("href", "src", "action")
            for link in re.findall(f' {name}="([^"]*)"', text)
        }
        found[path.relative_to(dist).as_posix()] = ids, links, text.partition("</head>")[0]
    return found


def test_no_link_or_anchor_is_broken(dist, pages):
    files = {path.relative_to(dist).as_posix() for path in dist.rglob("*.*")}
    broken = []
    for name, (_, links, _) in pages.items():
        for link in links - {link for link in links if link.startswith(("mailto:", "data:"))}:
            address, _, anchor = link.partition("#")
            path = address.partition("?")[0]
            path += "index.html" if path.endswith("/") else ""
            target = posixpath.normpath(posixpath.join(name, "..", path)) if path else name
            if target not in files or (anchor and anchor not in pages[target][0]):
                broken.append((name, link))
    assert not broken


def test_no_id_stands_twice(pages):
    assert not [name for name, (ids, _, _) in pages.items() if len(ids) != len(set(ids))]


def test_every_size_has_a_page_that_names_its_language_and_the_others(catalogue, pages):
    codes = catalogue.file.languages
    for folder in {f"{p.version.id}/{p.size}/" for p in catalogue.products}:
        for code in codes:
            head = pages[f"{code}/{folder}index.html"][2]
            assert f'<html lang="{code}"' in head
            assert f'rel="canonical" href="../../../../{code}/{folder}"' in head
            assert all(f'hreflang="{c}" href="../../../../{c}/{folder}"' in head for c in codes)
            assert re.search(r'name="description" content="[^"]{20}', head)


def test_titles_tell_the_pages_of_a_language_apart(pages):
    titles = [re.search("<title>(.*?)</title>", head)[1] for _, _, head in pages.values()]
    english = [title for name, title in zip(pages, titles, strict=True) if name.startswith("en/")]
    assert len(english) == len(set(english)) > 600
