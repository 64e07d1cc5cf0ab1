"""The static site: views in, and out a folder of pages, assets and a search index per language."""
