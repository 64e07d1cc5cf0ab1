"""locales/glossary.yaml in; which trade terms a source has, and whether a translation uses them."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from torquebook.content.nodes import Fields, Items, Scalar, compose
from torquebook.content.schema.catalogue import LANGUAGE_PATTERN
from torquebook.content.text import PLACEHOLDER
from torquebook.faults import Fault, FaultsFound, quoted
from torquebook.textfile import read_text

GLOSSARY = "locales/glossary.yaml"
_EXCEPT = "except"
_WORD = re.compile(r"\w+")


class Rendering:
    """A term in one language. A word takes any ending after its bar, and word order is free."""

    def __init__(self, written: str) -> None:
        self._words = written.lower().split()
        self.shown = written.replace("|", "")

    @cached_property
    def _patterns(self) -> list[re.Pattern[str]]:
        parts = (word.partition("|") for word in self._words)
        return [
            re.compile(rf"\b{''.join(map(_letter, stem))}" + ("" if bar else r"\b"))
            for stem, bar, _ in parts
        ]

    def is_in(self, lower_case_text: str) -> bool:
        return all(pattern.search(lower_case_text) for pattern in self._patterns)


@dataclass
class Term:
    english: str
    renderings: dict[str, list[Rendering]] = field(default_factory=dict)

    def shown(self, code: str) -> str:
        return " or ".join(f'"{rendering.shown}"' for rendering in self.renderings[code])


@dataclass
class Glossary:
    """`phrases` maps English words to their term, or to None where they mean something else."""

    phrases: dict[tuple[str, ...], Term | None] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    _found: dict[str, list[Term]] = field(default_factory=dict)

    def terms(self, source: str, code: str) -> list[Term]:
        """The longest phrase wins, so "rated torque" does not ask for "torque" too."""
        if source not in self._found:
            self._found[source] = self._search(_words(PLACEHOLDER.sub(" _ ", source)))
        return [term for term in self._found[source] if code in term.renderings]

    @cached_property
    def _lengths(self) -> dict[str, list[int]]:
        lengths: dict[str, list[int]] = {}
        for phrase in sorted(self.phrases, key=len, reverse=True):
            lengths.setdefault(phrase[0], []).append(len(phrase))
        return lengths

    def _search(self, words: tuple[str, ...]) -> list[Term]:
        found, end = {}, 0
        for start, word in enumerate(words):
            for length in self._lengths.get(word, ()):
                phrase = words[start : start + length]
                if start + len(phrase) > end and phrase in self.phrases:
                    end = start + len(phrase)
                    if term := self.phrases[phrase]:
                        found[term.english] = term
        return list(found.values())


def read_glossary(root: Path) -> Glossary:
    """A project may have none. A term with a fault is left out."""
    glossary = Glossary()
    if not (root / GLOSSARY).exists():
        return glossary
    try:
        terms = compose(read_text(root, GLOSSARY), GLOSSARY, glossary.faults)
    except FaultsFound as error:
        return Glossary(faults=error.faults)
    remedy = 'write an English term and a colon, and under it lines such as "de: Nabe|"'
    if not isinstance(terms, Fields):
        return Glossary(faults=[Fault(terms.place, "the glossary lists no terms", remedy)])
    for english, languages in terms.items():
        if isinstance(languages, Fields) and _words(english):
            _add(glossary, english, languages)
        else:
            cause = f"{quoted(english)} is not a term with its translations"
            glossary.faults.append(Fault(english.place, cause, remedy))
    return glossary


def _add(glossary: Glossary, english: Scalar, languages: Fields) -> None:
    term = glossary.phrases[_words(english)] = Term(str(english))
    for key, node in languages.items():
        items = list(node) if isinstance(node, Items) else [node]
        texts = [item for item in items if isinstance(item, Scalar) and _words(item)]
        if not texts or len(texts) < len(items):
            remedy = "write a term, or several as [one, another]"
            glossary.faults.append(Fault(key.place, f"{quoted(key)} has no term", remedy))
        elif key == _EXCEPT:
            glossary.phrases |= dict.fromkeys(map(_words, texts))
        elif re.fullmatch(LANGUAGE_PATTERN, key):
            term.renderings[str(key)] = [Rendering(text) for text in texts]
        else:
            remedy = f'write a language code such as de, or "{_EXCEPT}"'
            glossary.faults.append(Fault(key.place, f"unknown key {quoted(key)}", remedy))


def _words(english: str) -> tuple[str, ...]:
    """Without plural endings. Punctuation other than a hyphen ends a phrase."""
    words = _WORD.findall(re.sub(r"[,.;:()]", " _ ", english.lower()))
    return tuple([w[:-2] if w.endswith(("shes", "ches", "sses")) else _singular(w) for w in words])


def _singular(word: str) -> str:
    return word if word.endswith("ss") else word.removesuffix("s") or word


def _letter(letter: str) -> str:
    """An accent may go when a word is inflected, as in mangón and mangones."""
    bare = unicodedata.normalize("NFD", letter)[0]
    return f"[{letter}{bare}]" if bare != letter else re.escape(letter)
