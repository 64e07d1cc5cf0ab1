"""The starter project with a spreadsheet of it, to edit as a user would and import."""

import openpyxl
import pytest


class Desk:
    def __init__(self, project, folder, capsys):
        self.project, self.folder, self.capsys = project, folder, capsys

    def export(self, name="figures.xlsx", *options):
        self.path = self.folder / name
        assert self.project.run("sheet", "export", self.path, *options) == 0
        if self.path.suffix == ".xlsx":
            self.book = openpyxl.load_workbook(self.path)
        return self

    def cell(self, sheet, size, column):
        page = self.book[sheet]
        index = [str(cell.value).split(" [")[0] for cell in page[4]].index(column)
        return next(row for row in page.iter_rows(min_row=5) if row[0].value == size)[index]

    def type(self, sheet, size, column, value):
        self.cell(sheet, size, column).value = value

    def replace(self, old, new):
        text = self.path.read_text(encoding="utf-8")
        assert old in text
        self.path.write_text(text.replace(old, new, 1), encoding="utf-8")

    def files(self):
        paths = sorted(path for path in self.project.root.rglob("*") if path.is_file())
        return {path.relative_to(self.project.root).as_posix(): path.read_bytes() for path in paths}

    def run(self, *options):
        if hasattr(self, "book"):
            self.book.save(self.path)
        self.capsys.readouterr()
        status = self.project.run("sheet", "import", self.path, *options)
        return status, "".join(self.capsys.readouterr())

    def imported(self, *options):
        status, said = self.run("--yes", *options)
        assert status == 0, said
        return said

    def refused(self):
        """What the import says, having written nothing."""
        before = self.files()
        status, said = self.run("--yes")
        assert (status, self.files()) == (1, before), said
        return said


@pytest.fixture
def desk(sample, tmp_path, capsys):
    return Desk(sample, tmp_path, capsys)


@pytest.fixture
def full_desk(full_copy, tmp_path, capsys):
    return Desk(full_copy, tmp_path, capsys)
