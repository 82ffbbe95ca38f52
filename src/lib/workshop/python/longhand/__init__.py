"""Runs a learner's program inside Pyodide."""

import builtins
import sys
from importlib.util import find_spec, module_from_spec

# Our modules get builtins of their own, so a program that changes them does not change us.
OWN_BUILTINS = dict(vars(builtins))

for name in ("channel", "rewrite", "long_integers", "crashes", "arrays", "nodes", "variables", "tracer", "runner"):
    spec = find_spec(f"{__name__}.{name}")
    module = sys.modules[spec.name] = globals()[name] = module_from_spec(spec)
    module.__builtins__ = OWN_BUILTINS
    spec.loader.exec_module(module)
