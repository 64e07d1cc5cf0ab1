"""The Jinja environment of one language: escaping, strict, and a sandbox for a project's files."""

import traceback
from pathlib import Path

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from torquebook.faults import Fault, FaultsFound, Place
from torquebook.language.language import Language
from torquebook.language.typography import symbol
from torquebook.resources import BUNDLED, overlay
from torquebook.textfile import read_text
from torquebook.views import addresses


class _Sandbox(SandboxedEnvironment):
    def is_safe_attribute(self, obj: object, attr: str, value: object) -> bool:
        """A template may not reach the file system through the project's path."""
        return not isinstance(value, Path) and super().is_safe_attribute(obj, attr, value)


class Templates:
    """A file in the project's templates/ replaces the bundled one of the same name.

    Every template has `lang`, `catalogue`, `addresses`, `symbol`, and the language's `t`, `tn`,
    `raw`, `text` and `plain`.
    """

    def __init__(self, lang: Language) -> None:
        self._root = lang.catalogue.root
        self._files = overlay(self._root, "templates")
        # The sandbox is slow, and our own templates need none.
        is_ours = all(path == BUNDLED / "templates" / name for name, path in self._files.items())
        self._environment = (jinja2.Environment if is_ours else _Sandbox)(
            loader=jinja2.FunctionLoader(self._source),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self._environment.globals.update(
            {name: getattr(lang, name) for name in ("t", "tn", "raw", "text", "plain")},
            lang=lang,
            catalogue=lang.catalogue,
            addresses=addresses,
            symbol=symbol,
        )

    def render(self, template: str, /, **values: object) -> str:
        try:
            return self._environment.get_template(template).render(values)
        except (
            jinja2.TemplateError,
            TypeError,
            ValueError,
            ArithmeticError,
            RecursionError,
        ) as error:
            cause = f"{type(error).__name__}: {getattr(error, 'message', None) or error}"
            remedy = "correct the template, or delete the project's copy to use the standard one"
            raise FaultsFound([Fault(_place(error, template), cause, remedy)]) from error

    def _source(self, name: str) -> tuple[str, str, None] | None:
        if name not in self._files:
            return None
        base = self._root if self._files[name] == self._root / "templates" / name else BUNDLED
        return read_text(base, f"templates/{name}"), f"templates/{name}", None


def _place(error: Exception, template: str) -> Place:
    """Jinja rewrites tracebacks so that they pass through the template's own lines."""
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        name = Path(frame.f_code.co_filename).as_posix()
        if name.startswith("templates/"):
            return Place(name, line)
    return Place(f"templates/{template}")
