"""Draws each product from its own figures.

plan (the YAML, merged) → assemble (parts/ draw into a scene) → section | picture | dxf
"""
