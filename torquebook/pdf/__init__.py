"""Catalogues and datasheets: views and templates in, tagged and preflighted PDF files out."""
