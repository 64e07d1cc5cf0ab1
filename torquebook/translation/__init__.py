"""The upkeep of translations: source texts into PO files, and PO files checked and counted."""
