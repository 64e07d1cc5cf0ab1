"""Reads content/: YAML files in, validated documents out, each value knowing its file and line."""
