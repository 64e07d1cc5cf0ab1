"""Everything that depends on the reader's language: messages, numbers, units and typography."""
