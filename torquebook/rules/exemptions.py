"""Exceptions: which findings they excuse, how to write one, and which are no longer needed."""

from collections.abc import Iterator

from torquebook.content.schema.rules import Exemption
from torquebook.faults import Fault
from torquebook.rules.findings import Finding


def excuses(exemption: Exemption, finding: Finding) -> bool:
    return (
        exemption.rule == finding.rule
        and exemption.size == finding.product.size
        and exemption.option in (None, finding.product.option)
        and {reading.key: reading.figure for reading in finding.own} == {**exemption.figures}
    )


def as_exemption(finding: Finding) -> str:
    """The entry that would excuse the finding, to be pasted into rules.yaml."""
    figures = ", ".join(f"{reading.key}: {reading.figure.written}" for reading in finding.own)
    row = f"rule: {finding.rule}, size: {finding.product.size}"
    return f"{{{row}, figures: {{{figures}}}, reason: WHY}}"


def needless(exemptions: list[Exemption], findings: list[Finding]) -> Iterator[Fault]:
    """One that an unexcused slip in its quantities has upset is left alone until that is mended."""
    upset = {
        reading.key
        for finding in findings
        if not any(excuses(exemption, finding) for exemption in exemptions)
        for reading in finding.readings
    }
    for exemption in exemptions:
        if upset.isdisjoint(exemption.figures) and not any(excuses(exemption, f) for f in findings):
            figures = ", ".join(f"{k} = {v.written}" for k, v in exemption.figures.items())
            cause = (
                f"this exception is no longer needed: no size {exemption.size} "
                f'with {figures} breaks the rule "{exemption.rule}"'
            )
            yield Fault(exemption.place, cause, "remove it")
