"""Runs a list of jobs in parallel, skips the unchanged, and replaces dist/ only if all succeed."""
