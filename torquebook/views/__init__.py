"""Prepares the model in one language for the templates. Print and site share these views."""
