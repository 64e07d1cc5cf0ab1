"""Torquebook: one YAML model of shaft couplings in; catalogues, a site and a calculator out."""

__version__ = "1.0.0"
