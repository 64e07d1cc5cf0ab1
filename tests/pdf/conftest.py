import pytest

from torquebook.jobs import Edition
from torquebook.project import open_project
from torquebook.resources import BUNDLED


@pytest.fixture(scope="session")
def edition():
    """The sample in English."""
    return Edition(open_project(BUNDLED / "starter"), "en")
