"""Runs the catalogue's and each family's rules, and turns what no exception excuses into faults."""

from collections.abc import Iterator

from torquebook.content.schema.rules import Rule, RulesFile
from torquebook.faults import Fault
from torquebook.model.catalogue import Catalogue, Family
from torquebook.rules.blame import blame
from torquebook.rules.constants import broken_constants
from torquebook.rules.curves import broken_curves
from torquebook.rules.exemptions import excuses, needless
from torquebook.rules.findings import Finding
from torquebook.rules.formulas import broken_formulas, confirmed_places
from torquebook.rules.lines import Lines
from torquebook.rules.neighbours import far_from_neighbours, oddness
from torquebook.rules.references import faults_in_rules
from torquebook.rules.scopes import Scopes, covered, loans, scope, with_loans
from torquebook.rules.trends import broken_trends


def check_rules(catalogue: Catalogue) -> list[Fault]:
    """Names and needless exceptions are judged only in a whole catalogue, to report no echoes."""
    faults = list(faults_in_rules(catalogue)) if catalogue.whole else []
    is_sound = catalogue.whole and not faults
    everywhere: list[Finding] = []
    for family in catalogue.families.values():
        run = _Run(family)
        findings = list(run.findings())
        everywhere += findings
        faults += run.faults(findings)
        if is_sound and family.rules:
            faults += needless(family.rules.exceptions, findings)
    if is_sound and catalogue.rules:
        faults += needless(catalogue.rules.exceptions, everywhere)
    return faults


class _Run:
    def __init__(self, family: Family) -> None:
        self.files: list[RulesFile] = [f for f in (family.rules, family.catalogue.rules) if f]
        self.versions = list(family.versions.values())
        self.scopes = {v: [(p, scope(p)) for p in v.products] for v in self.versions}
        self.lines = Lines()

    def scopes_for(self, rule: Rule) -> Scopes:
        rows = [row for version in covered(rule, self.versions) for row in self.scopes[version]]
        if lent := list(loans(rule)):
            return [(copy, scope(copy)) for copy in (with_loans(p, lent) for p, _ in rows)]
        return rows

    def findings(self) -> Iterator[Finding]:
        """The more exact kinds come first, because a fault quotes the first rule that it breaks."""
        for file in self.files:
            for name, formula in file.formulas.items():
                yield from broken_formulas(name, formula, self.scopes_for(formula))
            for name, constant in file.constants.items():
                yield from broken_constants(name, constant, self.scopes_for(constant))
        for file in self.files:
            for name, curve in file.curves.items():
                yield from broken_curves(name, curve, covered(curve, self.versions))
            for name, trend in file.trends.items():
                yield from broken_trends(name, trend, covered(trend, self.versions), self.lines)
            for name, near in file.neighbours.items():
                yield from far_from_neighbours(name, near, covered(near, self.versions), self.lines)

    def faults(self, findings: list[Finding]) -> list[Fault]:
        """Versions that share a figure, under any key, share its finding and its exception."""
        exemptions = [exemption for file in self.files for exemption in file.exceptions]
        alike: dict[object, list[Finding]] = {}
        for finding in findings:
            subject = frozenset(reading.place for reading in finding.own)
            alike.setdefault((finding.rule, subject, finding.place or finding.places), []).append(
                finding
            )
        unexcused = [
            same[0]
            for same in alike.values()
            if not any(excuses(exemption, finding) for exemption in exemptions for finding in same)
        ]
        if not unexcused:
            return []
        confirmed = {
            place
            for file in self.files
            for rule in file.formulas.values()
            for place in confirmed_places(rule, self.scopes_for(rule))
        }
        keys = {reading.key for finding in unexcused for reading in finding.readings}
        return list(blame(unexcused, confirmed, oddness(self.versions, keys, self.lines)))
