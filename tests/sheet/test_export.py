"""What an export holds, and that it comes back untouched."""

import csv

import pytest

STANDARD = "content/families/jaw/standard.yaml"


@pytest.mark.parametrize("words", [["all.xlsx"], ["all.csv", "--lang", "pl"]])
def test_an_untouched_round_trip_of_the_whole_catalogue_changes_no_byte(full_desk, words):
    before = full_desk.files()
    assert full_desk.export(*words).imported() == "Nothing to change.\n"
    assert full_desk.files() == before


def test_a_workbook_has_a_sheet_per_table_with_units_and_frozen_panes(desk):
    book = desk.export().book
    assert book.sheetnames == [
        "Contents",
        "jaw ratings",
        "jaw standard dimensions",
        "jaw spacer gaps",
        "values",
    ]
    page = book["jaw ratings"]
    assert [c.value for c in page[4]] == ["size", "T_KN [N·m]", "T_Kmax [N·m]", "n_max [1/min]"]
    assert [c.value for c in page[5]] == [10, 100, 200, 7000]
    assert (page.freeze_panes, book["jaw spacer gaps"].freeze_panes) == ("B5", "C5")
    assert desk.cell("jaw standard dimensions", 10, "J").number_format.startswith("0.0000#")


def test_an_inherited_table_is_exported_once(desk):
    desk.project.write("content/families/jaw/twin.yaml", "name: TW\nextends: standard\n")
    desk.project.edit("content/families/jaw/family.yaml", "spacer]", "spacer, twin]")
    assert not [name for name in desk.export().book.sheetnames if "twin" in name]


@pytest.mark.parametrize("text", ["=1+1", "+A1", "@SUM(A1)", "3/8", "#N/A", "'quoted", "1e5"])
def test_text_stays_text(desk, text):
    desk.project.edit(STANDARD, " M6,", f' "{text}",')
    cell = desk.export().cell("jaw standard dimensions", 10, "G")
    assert (cell.value, cell.data_type, cell.number_format) == (text, "s", "@")
    assert "Nothing to change" in desk.imported()
    del desk.book
    rows = csv.reader(desk.export("a.csv").path.read_text(encoding="utf-8").splitlines())
    assert next(row[9] for row in rows if row[:3] == ["10", "-", "38"]) in (f"'{text}", "#N/A")
    assert "Nothing to change" in desk.imported()


def test_csv_follows_the_language_of_the_spreadsheet(desk):
    data = desk.export("a.csv", "--lang", "ru", "--only", "jaw/standard").path.read_bytes()
    assert data.startswith(b"\xef\xbb\xbf#table;jaw/standard/dimensions;")
    assert b"\r\n20;-;50;104;50;4;112;80;26,5;M8;0,0060;4,2\r\n" in data
    assert b"T_KN" not in data


def test_an_export_does_not_replace_edits_that_were_never_imported(desk):
    desk.export("a.csv").export("a.csv").replace(",7000", ",6900")
    assert desk.project.run("sheet", "export", desk.path) == 1
    assert b"6900" in desk.path.read_bytes()
    assert b"6900" not in desk.export("a.csv", "--overwrite").path.read_bytes()


@pytest.mark.parametrize("words", [["a.xls"], ["a.csv", "--only", "ja"], ["a.csv", "--lang", "?"]])
def test_a_wrong_call_exits_2(sample, tmp_path, words):
    assert sample.run("sheet", "export", tmp_path / words[0], *words[1:]) == 2
