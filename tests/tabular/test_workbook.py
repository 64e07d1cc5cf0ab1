"""Workbooks: kinds of cell, formulas, and files that are damaged or far too large."""

import contextlib
import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from torquebook import limits
from torquebook.faults import FaultsFound
from torquebook.tabular import Field, parse_sheets

SHEET = "xl/worksheets/sheet1.xml"


def workbook(*cells):
    book = openpyxl.Workbook()
    for column, (value, number_format) in enumerate(cells, 1):
        book.active.cell(3, column, value).number_format = number_format
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def repacked(data, change, part=SHEET):
    packed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return packed.getvalue()


PLAIN = workbook((1, "General"), ("=A3*2", "0.0"), ("text", "@"))


@pytest.mark.parametrize(
    ("value", "number_format", "field"),
    [
        (0.1 + 0.2, "General", Field("0.3", "number")),
        (0.2, "0.00", Field("0.2", "number", 2)),
        (43.5, "0", Field("43.5", "number", 0)),
        (1350.5, '#,##0.0" mm";[Red]-0', Field("1350.5", "number", 1)),
        (2e-7, "0.00E+00", Field("0.0000002", "number")),
        (0.05, "0%", Field("5%", "percent")),
        (datetime.date(2026, 3, 8), "d-mmm", Field("2026-03-08", "date")),
        (True, "General", Field("yes")),
        (" 43,5\u00a0", "@", Field("43,5")),
        ("#N/A", "General", Field("#N/A", "error")),
        ("=1+1", "General", Field("=1+1", "uncalculated")),
    ],
)
def test_a_cell_is_read_by_its_value_not_its_display(value, number_format, field):
    (sheet,) = parse_sheets(workbook((value, number_format)), "named.csv")
    assert sheet.rows == [(3, [field])]


@pytest.mark.parametrize(
    ("saved", "field"),
    [("><f>A3*2</f><v>2</v>", Field("2", "number")), (' t="str"><f>A3</f><v></v>', Field())],
)
def test_a_formula_gives_its_saved_result(saved, field):
    def change(xml):
        start, rest = xml.split(b'<c r="B3"')
        return start + f'<c r="B3"{saved}'.encode() + rest[rest.index(b"</c>") :]

    assert parse_sheets(repacked(PLAIN, change), "a.xlsx")[0].rows[0].cell(1) == field


def test_a_wrong_declared_extent_loses_nothing():
    data = repacked(PLAIN, lambda xml: xml.replace(b'ref="A3:C3"', b'ref="A1:A1"'))
    assert parse_sheets(data, "a.xlsx")[0].rows[0].cell(2).text == "text"


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda xml: xml + b" " * 200_000, "unpacks to over 100,000 bytes"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY e "ha">]>' + xml, "declares XML entities"),
        (lambda xml: xml.replace(b'<row r="3"', b'<row r="999999999999"'), "5,000 cells"),
        (lambda xml: xml.replace(b'r="C3"', b'r="XFD3"'), "5,000 cells"),
        (lambda xml: xml.replace(b"</row>", b"<c/>" * 999 + b"</row>"), "999 XML elements"),
        (lambda xml: xml[:-30], "damaged"),
    ],
)
def test_a_swollen_or_broken_workbook_is_refused(monkeypatch, change, cause):
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 100_000)
    monkeypatch.setattr(limits, "SPREADSHEET_CELLS", 5_000)
    monkeypatch.setattr(limits, "WORKBOOK_ELEMENTS", 999)
    with pytest.raises(FaultsFound, match=cause):
        parse_sheets(repacked(PLAIN, change), "a.xlsx")


@given(
    st.sampled_from([SHEET, "xl/workbook.xml", "xl/styles.xml"]),
    st.integers(0, 900),
    st.sampled_from([b"", b"9", b"-", b'"', b"<", b"e999", b"\xff"]),
)
def test_a_damaged_part_gives_rows_or_a_fault(part, at, junk):
    data = repacked(PLAIN, lambda xml: xml[:at] + junk + xml[at + 1 :], part)
    with contextlib.suppress(FaultsFound):
        assert all(row.cells[-1].text for s in parse_sheets(data, "a.xlsx") for row in s.rows)
