"""What a publisher of outputs hands to the build: jobs, each of which prepares a recipe."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from torquebook.language.language import Language
from torquebook.model.catalogue import Catalogue
from torquebook.templating import Templates

Kind = Literal["pdf", "site", "data"]


@dataclass
class Edition:
    """The catalogue in one language. A worker keeps one for each language, for all its jobs.

    `built` is given to late jobs: the size in bytes of every other file, by its name in dist/.
    """

    catalogue: Catalogue
    code: str
    preview: bool = False
    built: Mapping[str, int] = field(default_factory=dict)

    @cached_property
    def lang(self) -> Language:
        return Language(self.catalogue, self.code, mark_missing=self.preview)

    @cached_property
    def templates(self) -> Templates:
        return Templates(self.lang)


@dataclass(frozen=True)
class Recipe:
    """`inputs` are all that the result depends on besides the program and its libraries.

    `make` runs only if they have changed. It writes into the empty folder that it is given, under
    the names that the files have in dist/, and may raise FaultsFound.
    `html` maps a name to a document that opens by itself, for --keep-html.
    """

    inputs: Sequence[str | bytes]
    make: Callable[[Path], None]
    html: Callable[[], Mapping[str, str]] = dict


@dataclass(frozen=True)
class Job:
    """`prepare` runs in a worker, so it must pickle: a partial of a module's function over ids.

    A job for no `language` gets the first one's edition. `cost` is a guess in seconds, by which
    long jobs start first. A `late` job waits for all that are not.
    """

    name: str
    kind: Kind
    prepare: Callable[[Edition], Recipe]
    language: str | None = None
    cost: float = 0.1
    late: bool = False
