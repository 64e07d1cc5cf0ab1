"""Sizes a coupling: a drive and the content's methods in, one result for each version out.

typed and drive read the input, plan and candidates prepare the content, and engine selects.
site/assets/js/calculator/ does the same in the browser, from the same formula trees.
"""
