"""Reads a language's PO file into the translations that a build may use."""

import io
from collections.abc import Callable
from dataclasses import dataclass, field
from gettext import c2py
from pathlib import Path

from babel.messages.pofile import read_po

from torquebook.resources import BUNDLED
from torquebook.textfile import read_text


@dataclass
class Messages:
    """`forms` maps (context, msgid) to its one translation or its plural forms."""

    forms: dict[tuple[str, str], tuple[str, ...]] = field(default_factory=dict)
    plural: Callable[[int], int] = lambda n: int(n != 1)


def read_messages(root: Path, code: str) -> Messages:
    """Fuzzy and empty entries are left out. One that the project lacks comes from the program."""
    messages = Messages()
    for folder in dict.fromkeys((BUNDLED, root)):
        name = f"locales/{code}.po"
        if not (folder / name).exists():
            continue
        catalog = read_po(io.StringIO(read_text(folder, name)))
        messages.plural = c2py(catalog.plural_expr)
        for message in catalog:
            key = (
                message.context or "",
                message.id if isinstance(message.id, str) else message.id[0],
            )
            forms = (
                (message.string,)
                if isinstance(message.string, str)
                else tuple(message.string or ())
            )
            if message.id and forms and all(forms) and not message.fuzzy:
                messages.forms[key] = forms
            else:
                messages.forms.pop(key, None)
    return messages
