"""A selection's result in; its steps, checks and notes out, as text in one language.

Symbols are written like T_KN; `html` gives them their subscripts.
"""

import math
import re
from typing import NamedTuple

from markupsafe import Markup, escape

from torquebook import limits
from torquebook.cells import ON_REQUEST, Figure
from torquebook.content.text import Text
from torquebook.formula import Scope, Value
from torquebook.formula.syntax import Tree
from torquebook.formula.typeset import SIGNS, as_worked, pieces
from torquebook.language.language import DOES_NOT_APPLY, Language
from torquebook.language.typography import unbroken
from torquebook.model.selection import Method
from torquebook.selection.glossary import Term, glossary, leading_term
from torquebook.selection.judge import settled
from torquebook.selection.plan import ASSUMED, sides
from torquebook.selection.result import Result, Verdict
from torquebook.selection.steps import formula_used

_SYMBOL = re.compile(r"(?<=[^\W_])_([A-Za-z0-9]+(?:,m(?:in|ax))?)")
_SIGNIFICANT = 3


class Line(NamedTuple):
    """`working` ends where `value` follows."""

    label: str
    working: str
    value: str


def html(text: str) -> Markup:
    return Markup(_SYMBOL.sub(r"<sub>\1</sub>", str(escape(unbroken(text)))))  # noqa: S704


def messages(lang: Language) -> dict[str, str]:
    """What the terminal and the calculator both say. Their placeholders are still to fill."""
    raw = lang.raw
    return {
        "yes": raw("an answer", "yes"),
        "no": raw("an answer", "no"),
        "assumed": raw("a default used in a calculation", "{input}: {value} (assumed)"),
        "earlier": raw("calculation note", "Earlier edition, availability on request."),
        "unknown": raw("calculation note", "{check}: the limit is on request. Ask the maker."),
        "none": raw("calculation result", "No size passes. The closest is size {size}."),
        "below": raw("calculation result", "Size {size} does not pass."),
        "over": raw("a failed check", "{check}: {required} needed, the limit is {limit}."),
        "equal": raw(
            "a failed check", "{check}: {required} must stay below the limit, not equal it."
        ),
        "fails": raw("a failed check", "{check}: not met."),
        "onRequest": lang.cell(ON_REQUEST),
    }


class Wording:
    """Words the results of one method."""

    def __init__(self, lang: Language, method: Method) -> None:
        self.lang = lang
        self.method = method
        self.terms = glossary(method, lang.catalogue)
        self._messages = messages(lang)
        self._fixed: dict[Text | str, str] = {}

    def label(self, name: str) -> str:
        label = self.terms[name].label
        return self.lang.plain(label) if label else ""

    def number(self, value: Value, term: Term) -> str:
        """A worked figure has the step's decimals, or more to show three significant digits."""
        if isinstance(value, bool):
            return self._messages["yes" if value else "no"]
        if not isinstance(value, float):
            return self.lang.cell(value)
        if isinstance(value, Figure):
            return self.lang.number(value, max(term.decimals or 0, value.decimals))
        if term.decimals is None:
            return self.lang.number(value)
        places = _SIGNIFICANT - 1 - math.floor(math.log10(abs(value) or 1))
        needed = Figure.of(round(value, places)).decimals
        return self.lang.number(value, max(term.decimals, needed))

    def amount(self, value: Value, term: Term) -> str:
        number = self.number(value, term)
        if not (isinstance(value, float) and term.unit):
            return number
        return f"{number}\N{NO-BREAK SPACE}{self.lang.unit(term.unit)}"

    def given(self, name: str, value: Value) -> str:
        """An input's value, a choice by its label."""
        selection = self.lang.catalogue.selection
        entry = selection.inputs.get(name)
        if entry and isinstance(value, str) and entry.kind != "option":
            labels = {key: listed.name for key, (_, listed) in selection.listed(name).items()}
            labels |= {str(key): label for key, label in entry.choices.items()}
            return self.lang.plain(labels[value])
        return self.amount(value, self.terms[name])

    def formula(self, tree: Tree, scope: Scope | None = None) -> str:
        """In symbols, or with the figures of `scope`. Constants such as 9550 are not grouped."""
        words = []
        for kind, piece in pieces(tree):
            if kind == "name":
                term = self.terms.get(piece, Term(piece))
                word = term.symbol if scope is None else self.number(scope.get(piece), term)
                words.append(f"({word})" if word.startswith("−") else word)
            elif kind == "number":
                words.append(self.lang.number(piece).replace(self.lang.numbers.group, ""))
            else:
                words.append(piece)
        return "".join(words)

    def steps(self, result: Result) -> list[Line]:
        lines, scope = [], result.scope
        for name, step in self.method.steps.items():
            if not isinstance(value := scope.get(name), float):
                continue
            term, formula = self.terms[name], formula_used(step, scope)
            label, parts = self.label(name), [term.symbol]
            is_given = scope.get(ASSUMED + name) is False
            if step.table and not is_given:
                label += f" ({self.given(step.table.by, scope.get(step.table.by))})"
            elif (
                not is_given and formula and (tree := as_worked(formula.tree, scope))[0] != "number"
            ):
                parts.append(self.formula(tree))
                parts += [self.formula(tree, scope)] if tree[0] != "name" else []
            lines.append(Line(label, " = ".join([*parts, ""]), self.amount(value, term)))
        return lines

    def compared(self, verdict: Verdict) -> tuple[str, str]:
        """What is required and the limit, each with the unit, and with decimals that part them."""
        required, _, limit = sides(verdict.check.source)
        term = leading_term(required, self.terms)
        of_limit = leading_term(limit, self.terms)._replace(unit=term.unit)
        a, b = settled(verdict.required), settled(verdict.limit)
        if isinstance(a, float) and isinstance(b, float) and a != b:
            for places in range(term.decimals or 0, limits.DECIMALS + 1):
                if self.lang.number(a, places) != self.lang.number(b, places):
                    break
            if not isinstance(verdict.required, Figure) and places > (term.decimals or 0):
                term = term._replace(decimals=places)
        return self.amount(verdict.required, term), self.amount(verdict.limit, of_limit)

    def check(self, verdict: Verdict) -> Line:
        label = self.lang.plain(verdict.check.source.label)
        if isinstance(verdict.required, bool):
            return Line(label, self.compared(verdict)[1], "")
        share = verdict.utilisation
        shown = DOES_NOT_APPLY if share is None else self.lang.amount(100 * share, "%", 0)
        return Line(label, SIGNS[verdict.check.sign].join(self.compared(verdict)), shown)

    def failure(self, result: Result) -> str:
        """Why a size fails."""
        assert result.stop
        check = result.stop.check.source
        if check.fails:
            return f"{self._fixed_text(check.label)}: {self.sentence(check.fails, result.scope)}"
        required, limit = self.compared(result.stop)
        kind = "equal" if required == limit and result.stop.check.sign == "<" else "over"
        kind = "fails" if isinstance(result.stop.required, bool) else kind
        return self.say(kind, check=self._fixed_text(check.label), required=required, limit=limit)

    def notes(self, result: Result) -> list[tuple[str, str]]:
        """Each with its code, the weightiest first."""
        notes = []
        if result.stop and result.candidate:
            closest = self.say("none", size=result.candidate.product.size)
            notes.append(
                (f"stopped-by-{result.stop.check.name}", f"{closest} {self.failure(result)}")
            )
        elif result.candidate:
            if result.candidate.earlier_edition:
                notes.append(("earlier-edition", self._messages["earlier"]))
            for check, _, _, status in result.checks:
                if status == "consult":
                    text = self.say("unknown", check=self._fixed_text(check.source.label))
                    notes.append((f"on-request-{check.name}", text))
        weighed = sorted(result.notes, key=lambda note: note.effect in ("advice", "assumption"))
        notes += [(note.code, self.sentence(note.text, result.scope)) for note in weighed]
        for name in result.assumed:
            if name not in self._fixed:
                value = self.given(name, result.scope[name])
                self._fixed[name] = self.say("assumed", input=self.label(name), value=value)
            notes.append((f"default-{name}", self._fixed[name]))
        return notes

    def sentence(self, text: Text, scope: Scope) -> str:
        if "{" not in text.msgid:
            return self._fixed_text(text)
        values = {name: self.given(name, scope.get(name)) for name in text.names}
        return self.lang.plain(text, **values)

    def say(self, message: str, **values: str) -> str:
        return re.sub(r"\{(\w+)\}", lambda m: values.get(m[1], m[0]), self._messages[message])

    def _fixed_text(self, text: Text) -> str:
        if text not in self._fixed:
            self._fixed[text] = self.lang.plain(text)
        return self._fixed[text]
