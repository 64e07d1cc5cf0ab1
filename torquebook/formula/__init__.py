"""The formula language: source text in, a checked tree out, which is evaluated but never run."""

from torquebook.formula.evaluate import Scope, Value
from torquebook.formula.parse import Formula
from torquebook.formula.syntax import FormulaError

__all__ = ["Formula", "FormulaError", "Scope", "Value"]
