"""roots.py FILE: times python-flint on the polynomial of a parametrization, which is in JSON."""

import json
import sys
import time
from pathlib import Path

import flint

found = json.loads(Path(sys.argv[1]).read_text())
ring = flint.fmpz_mod_poly_ctx(int(found["characteristic"]))
polynomial = ring([int(coefficient) for coefficient in found["polynomial"]])
start = time.perf_counter()
roots = sorted(int(root) for root, _ in polynomial.roots())
print(json.dumps({"seconds": time.perf_counter() - start, "roots": roots}))
