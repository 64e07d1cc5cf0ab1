"""One check and one coupling in its drive in; whether it passes, fails or is for the maker out."""

import functools

from torquebook.cells import ON_REQUEST
from torquebook.formula import Scope, Value
from torquebook.selection.plan import PlannedCheck
from torquebook.selection.result import Verdict


def settled(value: Value) -> Value:
    """Without the noise of binary arithmetic, so that 500 · 1.1 equals a limit of 550."""
    return _twelve_digits(value) if isinstance(value, float) else value


@functools.lru_cache(maxsize=20_000)
def _twelve_digits(value: float) -> float:
    return float(f"{value:.12g}")


def bound(check: PlannedCheck, scope: Scope) -> Value:
    """What makes a size fail: its limit, or the ceiling of a limit on request. Else None."""
    limit = check.limit(scope)
    if limit is ON_REQUEST and check.ceiling:
        limit = check.ceiling(scope)
    return None if limit is ON_REQUEST else limit


def judge(check: PlannedCheck, scope: Scope) -> Verdict | None:
    """None if the check is not made. A figure that is unknown never passes."""
    if check.when.rest and not check.when.rest(scope):
        return None
    required, limit = check.required(scope), check.limit(scope)
    if required is None and check.source.when is None:
        return None
    if required is None or required is ON_REQUEST:
        return Verdict(check, required, limit, "consult")
    is_known = limit is not None and limit is not ON_REQUEST
    edge = limit if is_known else bound(check, scope)
    if edge is not None and not check.holds(settled(required), settled(edge)):
        return Verdict(check, required, edge, "fail")
    return Verdict(check, required, limit, "ok" if is_known else "consult")
