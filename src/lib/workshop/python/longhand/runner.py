"""Prepares a program, and runs it. Memory is put back after each run, so nothing here tidies up."""

import ast
import atexit
import builtins
import gc
import io
import os
import signal
import sys
import threading
import time
import warnings
from itertools import chain, repeat
from types import ModuleType

from .channel import send
from .crashes import crash_at, crash_of
from .long_integers import Noticing, is_long
from .rewrite import FILE, Counting, Tracing, compiled
from .tracer import Tracer

# Importing these does something, so only a run may.
NOT_AHEAD = {"this", "antigravity", "__hello__", "idlelib"}
# A program that has run no more lines than this has done no work of its own on a long number.
FEW_LINES = 20
# The calls that the tracer makes on top of the program's.
TRACER_DEPTH = 20
# A run is stuck once it has run fewer lines than this in so many seconds.
STUCK_LINES, STUCK_SECONDS = 1000, 3

source = codes = tracer = ticks_left = reserve = None
lines = 0
used_long_integers = False


def set_up():
    """Makes this interpreter act as a judge's does."""
    sys.set_int_max_str_digits(0)
    sys.argv = [FILE]
    sys.stdin = sys.__stdin__ = open(0, encoding="utf-8", closefd=False)
    sys.stdout = sys.__stdout__ = open(1, "w", encoding="utf-8", errors="replace", closefd=False)
    sys.stderr = sys.__stderr__ = open(2, "w", encoding="utf-8", errors="replace", closefd=False)
    sys.stdout.reconfigure(line_buffering=False)
    builtins.exit = builtins.quit = sys.exit
    time.sleep = os.system = threading.stack_size = lambda *_: 0
    # Contest programs start a thread only to get a deeper stack.
    threading.Thread.start = lambda thread: thread.run()
    threading.Thread.join = lambda *_: None
    warnings.simplefilter("ignore")
    atexit._clear()


def prepare(text):
    global source, codes
    source = text
    try:
        compile(source, FILE, "exec")
        codes = {
            "timed": compiled(source, Noticing()),
            "counted": compiled(source, Noticing(), Counting()),
            "traced": compiled(source, Tracing(), Noticing()),
        }
    except SyntaxError as error:
        text = f"{type(error).__name__}: {error.msg}"[:300]
        return send("errors", [{"text": text, "line": error.lineno or None, "column": max(error.offset or 0, 0) or None}])
    except (RecursionError, MemoryError, ValueError) as error:
        return send("errors", [{"text": f"{type(error).__name__}: {error}"[:300]}])
    import_ahead(ast.parse(source))
    # What is frozen is left out of every later search for open files.
    gc.collect()
    gc.freeze()
    send("errors", [])


def import_ahead(tree):
    """An import can take longer than all the runs together, so it is done once."""
    for node in ast.walk(tree):
        names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        for name in [node.module or ""] if isinstance(node, ast.ImportFrom) else names:
            if name in sys.stdlib_module_names and name not in NOT_AHEAD:
                try:
                    __import__(name)
                except Exception:
                    pass  # The run will meet it, at its line.


def run(mode, most_lines, seconds):
    global lines, ticks_left, tracer, reserve
    lines, ticks_left = most_lines, repeat(True, most_lines)
    # All in C until the last, which makes a tick several times cheaper than a call of a function.
    tick = chain(ticks_left, iter(lambda: stop("loop", sys._getframe()), None)).__next__
    hooks = {"__tick__": tick, "__notice__": notice, "__notice_each__": notice_each, "__reprint__": reprint}
    main = sys.modules["__main__"] = ModuleType("__main__")
    main.__dict__.update(__file__=FILE, __builtins__=builtins)
    if mode == "traced":
        tracer = Tracer(source, codes[mode], main.__dict__, tick, stop)
        sys.setrecursionlimit(sys.getrecursionlimit() + TRACER_DEPTH)
        hooks |= tracer.hooks
    builtins.__dict__.update(hooks)
    signal.signal(signal.SIGINT, timekeeper(seconds, mode != "timed"))
    # Room to report in, should the program take all the rest.
    reserve = bytes(2**18)
    crash = None
    try:
        exec(codes[mode], main.__dict__)
    except SystemExit as error:
        if isinstance(error.code, str):
            crash = crash_of(error, source)
    except BaseException as error:
        reserve = None
        sys.setrecursionlimit(10_000)
        crash = crash_of(error, source)
    atexit._run_exitfuncs()
    if not crash:
        flush(item for item in gc.get_objects() if isinstance(item, io.TextIOWrapper | io.BufferedWriter))
    finish(crash)


def timekeeper(seconds, is_counted):
    """Called once a second. Few lines may still take long, as `9**9**9` does."""
    marks = [lines]

    def look(_, frame):
        marks.append(ticks_left.__length_hint__())
        is_stuck = is_counted and len(marks) > STUCK_SECONDS and marks[-1 - STUCK_SECONDS] - marks[-1] < STUCK_LINES
        if is_stuck or len(marks) > seconds:
            stop("loop", frame)
        send("pulse", True)

    return look


def stop(kind, frame=None):
    """Ends the run, from wherever it has got to."""
    sys.setrecursionlimit(10**8)
    finish(crash_at(kind, frame or sys._getframe()))


def finish(crash):
    flush([sys.stdout, sys.__stdout__] if not crash or crash["kind"] != "output" else [])
    if tracer:
        tracer.finish()
    send("outcome", {"crash": crash, "usedLongIntegers": used_long_integers})


def flush(files):
    for file in files:
        try:
            file.flush()
        except Exception:
            pass  # It was closed.


def notice(value):
    global used_long_integers
    kind = type(value)
    if kind is not str and (kind is not int or value.bit_length() > 64) and is_long(value):
        used_long_integers = True
    return value


def notice_each(values):
    return map(notice, values) if type(values) is map else values


def reprint(value):
    return notice(value) if 0 < lines - ticks_left.__length_hint__() <= FEW_LINES else value
