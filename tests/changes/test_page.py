"""The page "Changes in this edition"."""

import pypdf

FAMILY = "content/families/jaw/family.yaml"
SPACER = "content/families/jaw/spacer.yaml"
POLISH = """\
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

msgctxt "marks a rating or upper limit"
msgid "lowered"
msgstr "mniej niż dotąd"
"""


def words(path):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())


def test_the_page_lists_the_changes_in_each_language(sample, old, diff, tmp_path):
    sample.write("locales/pl.po", POLISH)
    sample.edit("content/catalogue.yaml", "Draft edition", "Second edition")
    sample.edit(FAMILY, " 250,", " 249.5,")
    sample.edit(FAMILY, "For pumps, fans", "For <b>pumps</b> up to {T_KN_max}")
    sample.edit(SPACER, "      -      [  30,    140,   140, 270, 17.0]\n", "")
    diff(old.root, "--pdf", tmp_path / "pages", "--lang", "en,pl")
    english = words(tmp_path / "pages/changes-en.pdf")
    for expected in (
        "previous edition: Draft edition.",
        "Check every coupling",
        "SP Withdrawn 30",
        "250 N·m 249.5 N·m lowered",
        "For pumps, fans and general drives. For <b>pumps</b> up to 1,500 N·m",
    ):
        assert expected in english
    assert "249,5 N·m mniej niż dotąd" in words(tmp_path / "pages/changes-pl.pdf")
    assert len(list((tmp_path / "pages").iterdir())) == 2


def test_no_page_is_made_of_an_edition_that_breaks_a_rule(sample, old, diff, tmp_path):
    sample.edit(FAMILY, " 250,", " 2500,")
    assert "250 → 2500" in diff(old.root, "--pdf", tmp_path / "pages", status=1)
    assert not (tmp_path / "pages").exists()
