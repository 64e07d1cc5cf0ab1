import pytest

from torquebook.selection.drive import DriveReader
from torquebook.selection.engine import Selector


@pytest.fixture(scope="session")
def select(catalogue):
    """The results for a drive in the real range, by version."""
    reader, selector = DriveReader(catalogue), Selector(catalogue)

    def run(**typed):
        return {result.version.id: result for result in selector.select(reader.read(typed))}

    return run
