"""The calculator's page and data."""

from torquebook.jobs import Edition


def calculator_files(edition: Edition) -> dict[str, str]:
    return {}


def calculator_body(edition: Edition) -> str:
    return "<h1>Calculator</h1>"
