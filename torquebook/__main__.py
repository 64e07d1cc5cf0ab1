"""`python -m torquebook` is the `torquebook` command."""

import sys

from torquebook.cli import main

if __name__ == "__main__":
    sys.exit(main())
