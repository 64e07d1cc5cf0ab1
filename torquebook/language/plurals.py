"""A PO file's header in, the rule that picks a plural form for a count out."""

import functools
import re
from dataclasses import dataclass
from gettext import c2py

import babel
from babel.plural import to_gettext

from torquebook.faults import Fault, FaultsFound, Place, quoted
from torquebook.language.po import PoFile

_HEADER = re.compile(r"nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]+);?\s*")
_COUNTS = (*range(1, 201), 0, 1000, 1_000_000)
_compile = functools.lru_cache(maxsize=64)(c2py)


@dataclass(frozen=True)
class PluralRule:
    """gettext's own parser reads `expression`, and admits only arithmetic on n."""

    forms: int
    expression: str

    def __str__(self) -> str:
        return f"nplurals={self.forms}; plural={self.expression};"

    def form(self, count: int) -> int:
        try:
            return max(0, min(_compile(self.expression)(count), self.forms - 1))
        except ArithmeticError:
            return self.forms - 1

    def counts(self, form: int) -> list[int]:
        """Examples of the counts that take a form."""
        return [count for count in _COUNTS if self.form(count) == form]


@functools.cache
def usual_rule(code: str) -> PluralRule:
    """As gettext's tools write it, or else from the Unicode locale data."""
    from babel.messages.plurals import PLURALS

    if known := PLURALS.get(code) or PLURALS.get(code.partition("_")[0]):
        return PluralRule(*known)
    rule = babel.Locale.parse(code).plural_form
    if [rule(count) for count in _COUNTS] == ["one" if n == 1 else "other" for n in _COUNTS]:
        return PluralRule(2, "(n != 1)")
    return _parse(to_gettext(rule))


def plural_rule(po: PoFile, code: str) -> PluralRule:
    """The file's own rule, since editors differ in theirs; with none, the language's usual one."""
    usual = usual_rule(code)
    written = po.fields.get("Plural-Forms", "")
    if not written or "INTEGER" in written or written == str(usual):
        return usual
    try:
        rule = _parse(written)
        taken = {_compile(rule.expression)(count) for count in _COUNTS}
    except (ValueError, ArithmeticError, SyntaxError, RecursionError):
        cause = f"the header's Plural-Forms {quoted(written)} is not a plural rule"
    else:
        needed = len({usual.form(count) for count in range(200)})
        if not taken <= set(range(rule.forms)):
            cause = f"the header's Plural-Forms picks a form beyond its nplurals={rule.forms}"
        elif len(taken) < needed:
            cause = f"the language has {needed} plural forms, and Plural-Forms uses {len(taken)}"
        else:
            return rule
    place = Place(po.name, po.header.line if po.header else 0)
    raise FaultsFound([Fault(place, cause, f'write "Plural-Forms: {usual}\\n"')])


def _parse(written: str) -> PluralRule:
    if not (match := _HEADER.fullmatch(written)):
        raise ValueError(written)
    return PluralRule(int(match[1]), match[2].strip())


def refit(forms: tuple[str, ...], old: PluralRule, new: PluralRule) -> tuple[str, ...]:
    """Plural forms written for one rule, as another rule numbers them."""
    if old == new or len(forms) != old.forms:
        return forms
    examples = (new.counts(form) for form in range(new.forms))
    return tuple(forms[old.form(counts[0]) if counts else -1] for counts in examples)
