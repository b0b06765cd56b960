"""Started by paretocheck: `host.py FILE|MODULE NAME`, or for a preset `host.py --library MODULE PACKAGE`."""

import sys

sys.dont_write_bytecode = True

from paretocheck.loader import load_code, load_library  # noqa: E402
from paretocheck.protocol import run  # noqa: E402

if __name__ == "__main__":
    given, sys.argv[1:] = sys.argv[1:], []
    run(lambda: load_library(*given[1:]) if given[0] == "--library" else load_code(*given))
