"""A message in, the parts that no translation may change out: numbers, names and symbols."""

import re

from torquebook.content.text import PLACEHOLDER
from torquebook.language.numbers import NumberFormat
from torquebook.model.catalogue import Catalogue

_SYMBOL = r"[A-Za-zΑ-Ωα-ω]{1,3}_[A-Za-z0-9]+"
_GREEK = r"[Α-Ωα-ω][A-Z]?"
_CAPITALS = r"[A-Z][A-Z0-9]*(?!\w)®?(?:-[A-Z0-9]+(?!\w)®?)*"
_NAME = re.compile(rf"(?<![\w°])(?:{_SYMBOL}|{_GREEK}(?!\w)|[A-Z]\w+®|{_CAPITALS})")
# A capital that is a word, or a part of a word or unit: A pump, O-ring, N·m.
_NO_NAME = re.compile(r"\b(?:[AI](?![\w-])|[A-Z](?=-[a-z]|[·/][a-z]))")
_NO_NUMBER = re.compile(rf"{_SYMBOL}|\b1/(?=[^\W\d])")
_NUMBER = re.compile(r"(?:(?<![^\s(=])-)?\d+(?:[.,]\d+)*")
_DIGIT = re.compile(r"\d")
_LATIN, _CYRILLIC = "[A-Za-zÀ-ÖØ-öø-ɏ]", "[Ѐ-ԯ]"
_MIXED = re.compile(rf"{_LATIN}[\d_]*{_CYRILLIC}|{_CYRILLIC}[\d_]*{_LATIN}")


def prose(message: str) -> str:
    """Without its placeholders, and with one kind of hyphen."""
    return PLACEHOLDER.sub("…", message).replace("\N{NON-BREAKING HYPHEN}", "-")


def names(text: str) -> set[str]:
    """Words in capitals, trademarks, dimension letters and symbols such as T_KN."""
    return set(_NAME.findall(text))


def source_names(text: str) -> set[str]:
    return names(_NO_NAME.sub("", text))


def product_names(catalogue: Catalogue) -> set[str]:
    """A version that is named by a plain word, such as Standard, may be translated."""
    found = set()
    for family in catalogue.families.values():
        found |= {family.file.name, family.brand, family.file.maker or family.brand}
        found |= names(" ".join(version.file.name for version in family.versions.values()))
    return {str(name) for name in found | names(" ".join(found)) if len(name) > 1}


def numbers(text: str, grouped_as: NumberFormat | None = None) -> set[str]:
    """Each with a decimal point. `grouped_as` also reads that format's thousands as one number."""
    if not _DIGIT.search(text):
        return set()
    text = re.sub("[−–]", "-", _NO_NUMBER.sub(" ", text))
    if grouped_as:
        group = r"\s" if grouped_as.group.isspace() else re.escape(grouped_as.group)
        thousands = rf"(?<![\w.,])[1-9]\d{{0,2}}(?:{group}\d{{3}})+(?!\d)"
        text = re.sub(thousands, lambda match: re.sub(r"\D", "", match[0]), text)
    return {number.replace(",", ".") for number in _NUMBER.findall(text)}


def mixed_words(text: str) -> list[str]:
    """The words that have both Latin and Cyrillic letters."""
    if text.isascii() or not _MIXED.search(text):
        return []
    return [word for word in re.findall(r"\w+", text) if _MIXED.search(word)]


def odd_letters(word: str) -> tuple[str, str]:
    """The script that fewer of a mixed word's letters are in, and those letters."""
    scripts = {"Latin": re.findall(_LATIN, word), "Cyrillic": re.findall(_CYRILLIC, word)}
    script = min(scripts, key=lambda name: len(scripts[name]))
    return script, ", ".join(dict.fromkeys(scripts[script]))
