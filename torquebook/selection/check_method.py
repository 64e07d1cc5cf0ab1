"""One method in; a fault for each name that points at nothing and each step that cannot work."""

from collections.abc import Collection, Iterator

from torquebook.content.nodes import Scalar
from torquebook.content.schema.base import find_all
from torquebook.content.schema.method import FactorTable, Step
from torquebook.content.text import Text
from torquebook.faults import Fault, quoted, suggest
from torquebook.formula import Formula
from torquebook.formula.syntax import Tree, children
from torquebook.model.catalogue import Catalogue
from torquebook.model.references import repeated, unknown
from torquebook.model.selection import POINT_READ, Method
from torquebook.selection.candidates import FACTS, TRAIT
from torquebook.selection.plan import ASSUMED, TURNED, Plan, sides


def formula_faults(holder: object, known: Collection[str]) -> Iterator[Fault]:
    for formula in find_all(Formula, holder):
        for name in formula.names:
            if name not in known:
                remedy = suggest(name, known, "name an input, a step or a quantity")
                yield Fault(formula.place, f"unknown name {quoted(name)}", remedy)


def method_faults(method: Method, catalogue: Catalogue) -> Iterator[Fault]:
    inputs = catalogue.selection.inputs
    figures = [*inputs, *catalogue.quantities, *method.steps]
    known = [*figures, *FACTS, TURNED, *(ASSUMED + name for name in inputs)]
    known += [TRAIT + trait for trait in catalogue.file.traits]
    known += [name + POINT_READ for name, step in method.steps.items() if step.series]
    parts = [method.steps, method.checks, method.notes, method.mixed_options]
    yield from formula_faults(parts, set(known))
    yield from _text_faults(method, parts, figures, catalogue)
    yield from _comparison_faults(method, parts, catalogue)
    named = [*method.either_way, *(name for note in method.notes.values() for name in note.inputs)]
    yield from unknown(named, inputs, "inputs.yaml has no input")
    if method.mixed_options:
        yield from unknown([method.mixed_options.mean_of], figures, "there is no quantity")
    for name, step in method.steps.items():
        yield from _step_faults(name, step, figures, catalogue)
    if not method.checks:
        yield Fault(method.file.place, "the method checks nothing", 'give it "checks"')
    for code, note, when in Plan(method, catalogue).notes:
        if note.effect == "incomplete" and (when.rest or note.versions or note.sizes):
            cause = f"{quoted(code)} depends on the coupling, so it cannot ask for an input"
            yield Fault(note.place, cause, "let it depend on inputs alone, or use consult")
    if catalogue.whole:
        yield from _product_faults(method, catalogue)


def _product_faults(method: Method, catalogue: Catalogue) -> Iterator[Fault]:
    ids = [*catalogue.families, *catalogue.versions]
    for note in method.notes.values():
        yield from unknown(note.versions, ids, "there is no family or version")
    own = [name for name, v in catalogue.versions.items() if v.family.file.method == method.id]
    for example in method.file.examples:
        yield from unknown(example.sizes, own, "this method sizes no version")
        yield from unknown(example.steps, method.steps, "the method has no step")


def _text_faults(
    method: Method, parts: object, figures: list[str], catalogue: Catalogue
) -> Iterator[Fault]:
    """Only what is said of one result can name its figures."""
    of_results = [n.text for n in method.notes.values()] + [c.fails for c in method.checks.values()]
    for text in find_all(Text, [parts, method.file]):
        units = (Scalar(amount.unit, text.place) for amount in text.figures.values() if amount.unit)
        yield from unknown(units, catalogue.units, "quantities.yaml lists no unit")
        for name in text.names:
            if text not in of_results or name not in figures:
                remedy = suggest(name, figures if text in of_results else [], "remove it")
                yield Fault(text.place, f"{{{name}}} stands for no figure here", remedy)


def _comparison_faults(method: Method, parts: object, catalogue: Catalogue) -> Iterator[Fault]:
    """A misspelt choice would never be equal, and a text has no order."""
    selection = catalogue.selection
    choices = {name: [*e.choices, *selection.listed(name)] for name, e in selection.inputs.items()}
    for formula in find_all(Formula, parts):
        for name, text in _compared_texts(formula.tree):
            if choices.get(name):
                yield from unknown([Scalar(text, formula.place)], choices[name], f"{name} is never")
    texts = {name for name, quantity in catalogue.quantities.items() if quantity.text}
    texts |= {n for n, entry in selection.inputs.items() if entry.kind not in ("number", "flag")}
    for check in method.checks.values():
        required, sign, limit = sides(check)
        if sign not in ("==", "!=") and any(
            side[0] == "text" or (side[0] == "name" and side[1] in {*texts, "offered_option"})
            for side in (required, limit)
        ):
            yield Fault(check.test.place, "the test puts a text in order", "use == or !=")


def _compared_texts(tree: Tree) -> Iterator[tuple[str, str]]:
    if tree[0] in ("==", "!=") and (tree[1][0], tree[2][0]) == ("name", "text"):
        yield tree[1][1], tree[2][1]
    for child in children(tree):
        yield from _compared_texts(child)


def _step_faults(
    name: Scalar, step: Step, figures: list[str], catalogue: Catalogue
) -> Iterator[Fault]:
    is_input = name in catalogue.selection.inputs
    yield from unknown([step.unit], catalogue.units, "quantities.yaml lists no unit")
    if name in catalogue.quantities or name in (*FACTS, TURNED):
        yield Fault(name.place, f"the name {quoted(name)} is taken", "rename the step")
    ways = [way for way in (step.formula, step.table, step.series) if way]
    if len(ways) > 1 or not (ways or is_input):
        remedy = 'give it one of "formula", "table" and "series"'
        yield Fault(name.place, f"the step {quoted(name)} has {len(ways)} sources", remedy)
    if not (step.label or is_input):
        yield Fault(name.place, f"the step {quoted(name)} has no label", 'add "label"')
    if step.series:
        curves = {quantity.series for quantity in catalogue.quantities.values() if quantity.series}
        yield from unknown([step.series.of], curves, "no quantity belongs to the series")
        yield from unknown([step.series.at], figures, "unknown name")
    if step.table:
        yield from unknown([step.table.by], figures, "unknown name")
        yield from _table_faults(step.table, catalogue)


def _table_faults(table: FactorTable, catalogue: Catalogue) -> Iterator[Fault]:
    entry, place = catalogue.selection.inputs.get(table.by), table.place
    kinds = {"number": "up_to", "choice": "choices", "listed": "groups"}
    wanted = kinds.get(entry.kind if entry else "number")
    if [key for key in kinds.values() if getattr(table, key)] != [wanted]:
        remedy = f'give it "{wanted}" alone' if wanted else "use a formula"
        yield Fault(place, f"the table does not suit {quoted(table.by)}", remedy)
    elif table.up_to and not table.outside:
        yield Fault(place, "the table does not say what holds outside it", 'add "outside"')
    if list(table.up_to) != sorted(table.up_to):
        yield Fault(place, "the bands of the table do not rise", "put them in rising order")
    if entry and table.choices:
        yield from unknown(table.choices, entry.choices, f"{table.by} has no choice")
        for choice in entry.choices:
            if choice not in table.choices and not table.outside:
                yield Fault(place, f"the table has no factor for {quoted(choice)}", "add it")
    yield from repeated([key for group in table.groups for key in group.entries])
