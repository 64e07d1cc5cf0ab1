"""Findings in; one fault out for each figure that is likely wrong, however many rules it breaks."""

from collections import Counter
from collections.abc import Iterator

from torquebook.faults import Fault, Place
from torquebook.rules.exemptions import as_exemption
from torquebook.rules.findings import Finding, Reading


def blame(
    findings: list[Finding], confirmed: set[Place], oddness: dict[Place, float]
) -> Iterator[Fault]:
    """The figure in most findings goes first, and takes those findings with it.

    One that an identity has `confirmed` counts for less. Between equals, the odder one is blamed.
    """
    involved: dict[Place, list[Finding]] = {}
    for finding in findings:
        if finding.place:
            cause = f"size {finding.product.size} breaks a rule {_rule(finding)}"
            yield Fault(finding.place, cause, "correct the cell, or the rule")
        for place in dict.fromkeys(reading.place for reading in finding.readings):
            involved.setdefault(place, []).append(finding)
    counts = Counter({place: len(its) for place, its in involved.items()})
    explained: set[Finding] = set()
    while counts := +counts:
        place = max(counts, key=lambda p: (counts[p] - (p in confirmed), oddness.get(p, 0)))
        its = [finding for finding in involved[place] if finding not in explained]
        yield _fault(place, its)
        explained.update(its)
        counts.subtract(other for finding in its for other in finding.places)


def _fault(place: Place, findings: list[Finding]) -> Fault:
    finding = min(findings, key=lambda f: all(reading.place != place for reading in f.own))
    blamed = next(reading for reading in finding.readings if reading.place == place)
    rest = [_beside(reading, blamed) for reading in finding.readings if reading.place != place]
    cause = (
        f"{blamed.row}: {blamed}"
        + (f" disagrees with {', '.join(dict.fromkeys(rest))}" if rest else " cannot be right")
        + f" {_rule(finding)}"
    )
    remedy = (
        "correct the wrong figure, or if all are true add "
        f"{as_exemption(finding)} to the exceptions in the family's rules.yaml"
    )
    return Fault(place, cause, remedy)


def _rule(finding: Finding) -> str:
    return f'(rule "{finding.rule}" in {finding.product.version.id}: {finding.expected})'


def _beside(reading: Reading, blamed: Reading) -> str:
    text = str(reading)
    if reading.product is not blamed.product:
        text += f" of {reading.row}"
    if reading.place.file != blamed.place.file:
        return f"{text} at {reading.place}"
    if reading.place.line != blamed.place.line:
        return f"{text} at line {reading.place.line}"
    return text
