"""The stored tables out to a workbook or CSV file, and its edits back into the YAML files."""
