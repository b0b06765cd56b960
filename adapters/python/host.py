"""Started by paretocheck: `host.py FILE|MODULE NAME SHAPE` or `host.py --preset NAME PACKAGE`."""

import sys

sys.dont_write_bytecode = True

from paretocheck.loader import load_code, load_preset  # noqa: E402
from paretocheck.protocol import run  # noqa: E402

if __name__ == "__main__":
    first, name, last = sys.argv[1:4]
    del sys.argv[1:]
    run(lambda: load_preset(name, last) if first == "--preset" else load_code(first, name, last))
