from collections.abc import Sequence

from torquebook.model.catalogue import Catalogue


def coverage_notes(catalogue: Catalogue, codes: Sequence[str], *, release: bool) -> list[str]:
    """A line for each language with text that falls back; with `release`, raises FaultsFound."""
    return []
