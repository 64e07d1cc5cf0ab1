"""The starter project beside a copy of it that stands for the earlier edition."""

import shutil

import pytest


@pytest.fixture
def old(sample, tmp_path):
    shutil.copytree(sample.root, tmp_path / "old")
    return type(sample)(tmp_path / "old")


@pytest.fixture
def diff(sample, old, capsys):
    def run(*words, status=0):
        capsys.readouterr()
        assert sample.run("diff", *(words or [old.root])) == status
        return "".join(capsys.readouterr())

    return run
