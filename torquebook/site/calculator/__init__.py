"""The calculator: its page, and the data from which its script sizes couplings."""
