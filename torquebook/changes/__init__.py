"""Two editions of a catalogue in; what differs between them out, for the terminal or for print."""
