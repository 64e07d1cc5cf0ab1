"""The results of a selection in; out the contract's JSON, or text for the terminal."""

from collections.abc import Iterator

from torquebook.cells import ON_REQUEST
from torquebook.formula import Value
from torquebook.language.language import DOES_NOT_APPLY, Language
from torquebook.selection.drive import Drive
from torquebook.selection.engine import Selector
from torquebook.selection.result import BEST_FIRST, Result
from torquebook.views import names
from torquebook.views.working import Wording


class Report:
    def __init__(self, lang: Language, selector: Selector) -> None:
        self.lang = lang
        self._selector = selector
        methods = filter(None, lang.catalogue.selection.methods.values())
        self._wordings = {method: Wording(lang, method) for method in methods}

    def data(self, results: list[Result]) -> dict[str, object]:
        return {"results": [self._data(result) for result in results]}

    def _data(self, result: Result) -> dict[str, object]:
        notes = self._wordings[result.plan.method].notes(result)
        return {
            "version": result.version.id,
            "size": result.size,
            "option": result.chosen and result.chosen.option,
            "status": result.status,
            "steps": result.steps,
            "checks": [
                {"name": c.name, "required": _plain(a), "limit": _plain(b), "status": status}
                for c, a, b, status in result.checks
            ],
            "notes": [{"code": code, "text": text} for code, text in notes],
        }

    def table(self, results: list[Result]) -> Iterator[str]:
        """A line for each result, the best first."""
        rows = [
            (result.version.id, self._size(result), result.status, self._gist(result))
            for result in best_first(results)
        ]
        return _aligned([("version", "size", "status", ""), *rows])

    def working(self, drive: Drive, result: Result) -> Iterator[str]:
        wording, lang = self._wordings[result.plan.method], self.lang
        name = names.name(lang, result.version, result.size)
        yield f"{name}: {result.status}. {lang.plain(wording.method.file.title)}"
        steps = [(step.label, step.working + step.value) for step in wording.steps(result)]
        checks = [(*wording.check(verdict), verdict.status) for verdict in result.checks]
        notes = [(text,) for _, text in wording.notes(result)]
        if below := self._selector.size_below(drive, result):
            assert below.candidate
            size = wording.say("below", size=below.candidate.product.size)
            notes.insert(0, (f"{size} {wording.failure(below)}",))
        for part in (steps, checks, notes):
            if part:
                yield ""
                yield from (f"  {line}" for line in _aligned(list(part)))

    def _size(self, result: Result) -> str:
        if not result.chosen:
            return DOES_NOT_APPLY
        option = result.chosen.option
        return f"{result.size} ({self.lang.designation(option)})" if option else str(result.size)

    def _gist(self, result: Result) -> str:
        wording = self._wordings[result.plan.method]
        if result.status != "ok":
            return next((text for _, text in wording.notes(result)), "")
        if not result.governing:
            return ""
        label, comparison, share = wording.check(result.governing)
        return f"{label}: {comparison} ({share})"


def best_first(results: list[Result]) -> list[Result]:
    return sorted(results, key=lambda result: BEST_FIRST.index(result.status))


def _plain(value: Value) -> object:
    return ON_REQUEST.value if value is ON_REQUEST else value


def _aligned(rows: list[tuple[str, ...]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()
