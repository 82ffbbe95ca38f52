"""Follows a run, and sends what each line did as a `TracedLine`."""

import ast
import io
import sys
from inspect import CO_OPTIMIZED
from types import CodeType

from .channel import new_output, send
from .variables import Variables

TOOL = 4
MOST_BATCH = 4096
# A batch goes early if it holds this many cells, nodes and characters. A whole run may hold fifty such.
HEAVY = 50_000
MOST_VARIABLES = 60
MISSING = object()


def survey(tree):
    """The names on each line, which are all that it can change, and the lines that call and so may print."""
    names, calling = {}, set()
    waiting = [(tree, 0)]
    while waiting:
        node, line = waiting.pop()
        if isinstance(node, ast.stmt):
            line = node.lineno
        if isinstance(node, ast.Name):
            names.setdefault(line, {})[node.id] = True
        elif isinstance(node, ast.Call):
            calling.add(line)
        waiting += [(child, line) for child in ast.iter_child_nodes(node)][::-1]
    return names, calling


def functions_in(code):
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            # A lambda or a generator expression is part of its line.
            if inner.co_flags & CO_OPTIMIZED and not inner.co_name.startswith("<"):
                yield inner
            yield from functions_in(inner)


class Call:
    def __init__(self, frame, line):
        code = frame.f_code
        self.frame, self.line, self.strings = frame, line, {}
        is_function = code.co_flags & CO_OPTIMIZED
        self.name = code.co_name if is_function else "main"
        self.own_names = dict.fromkeys(code.co_varnames + code.co_cellvars + code.co_freevars if is_function else ())


class Tracer:
    def __init__(self, source, code, global_names, tick, stop):
        tree = ast.parse(source)
        self.names, self.calling = survey(tree)
        self.variables = Variables(tree)
        self.globals, self.tick, self.stop = global_names, tick, stop
        self.calls, self.last_call = [], None
        # For each variable in sight, what was sent of it and its members.
        self.shown = {}
        self.batch, self.batch_size, self.weight, self.weight_left = [], 1, 0, 50 * HEAVY
        self.subscripted, self.files = [], []
        self.is_looking = False
        self.hooks = {"__step__": self.step, "__cells__": self.cells, "__index__": self.index, "open": self.open}
        monitoring, events = sys.monitoring, sys.monitoring.events
        monitoring.use_tool_id(TOOL, "longhand")
        hearers = {events.PY_START: self.enter, events.PY_RESUME: self.enter, events.PY_RETURN: self.leave, events.PY_YIELD: self.leave}
        for event, hearer in hearers.items():
            monitoring.register_callback(TOOL, event, hearer)
        for function in functions_in(code):
            monitoring.set_local_events(TOOL, function, sum(hearers))

    def step(self, line):
        self.tick()
        if self.is_looking:
            return
        self.close()
        frame = sys._getframe(1)
        if not self.calls or self.calls[-1].frame is not frame:
            self.return_to(frame)
        self.calls[-1].line = line

    def return_to(self, frame):
        """An exception leaves calls without a word, and one thrown into a generator enters so."""
        frames = [call.frame for call in self.calls]
        if frame in frames:
            del self.calls[frames.index(frame) + 1 :]
        elif not frames or frame.f_code.co_flags & CO_OPTIMIZED:
            self.calls.append(Call(frame, None))

    def enter(self, *_):
        if not self.is_looking:
            self.close()
            frame = sys._getframe(1)
            if not self.calls:
                self.calls.append(Call(frame.f_back, None))
            self.calls.append(Call(frame, frame.f_lineno))

    def leave(self, *_):
        if not self.is_looking:
            self.close()
            self.return_to(sys._getframe(1))
            self.calls.pop()
            self.last_call = None

    def cells(self, cells):
        self.subscripted.append(cells)
        return cells

    def index(self, index, name, is_written):
        cells, arrays = self.subscripted.pop(), self.variables.arrays
        if type(index) is int and self.calls:
            if type(cells) is str:
                array = self.calls[-1].strings.get(name) or self.calls[0].strings.get(name)
                array = array if array and array.source is cells else None
            else:
                array = arrays.by_identity.get(id(cells))
            if array and array.copy is not None:
                arrays.touch(array, index, is_written)
        return index

    def open(self, *args, **options):
        self.files.append(io.open(*args, **options))
        return self.files[-1]

    def close(self, is_last=False):
        """Sends the line that has been running, or as much of it as has run before a call."""
        call = self.calls[-1] if self.calls else None
        if not call or not call.line:
            return
        self.is_looking = True
        try:
            line = {"line": call.line}
            if call is self.last_call:
                names = self.names.get(call.line, ())
            else:
                line["call"] = {"name": call.name, "depth": len(self.calls)}
                in_sight = [name for name in (*call.own_names, *self.globals) if not name.startswith(("__", "."))]
                names = dict.fromkeys((*in_sight, *self.shown))
            self.last_call = call
            self.look_at(names, call, line)
            self.weight += self.variables.arrays.report(line) + self.variables.nodes.report(line)
            if is_last or call.line in self.calling:
                self.add_output(line, is_last)
            self.batch.append(line)
        finally:
            self.is_looking = False
        if not is_last and (len(self.batch) >= self.batch_size or self.weight > HEAVY):
            self.send_batch()
            if self.weight_left < 0:
                self.stop("loop")

    def look_at(self, names, call, line):
        own, shown = call.frame.f_locals if call.own_names else None, self.shown
        for name in names:
            scope, strings = (own, call.strings) if name in call.own_names else (self.globals, self.calls[0].strings)
            value, before, found = scope.get(name, MISSING), shown.get(name, {}), {}
            if value is not MISSING and (before or len(shown) < MOST_VARIABLES) and name != "__proto__":
                self.variables.describe(name, value, strings, found)
            if found == before:
                continue
            for member, now in found.items():
                if before.get(member) != now:
                    line.setdefault("set", {})[member] = now
            for member in before:
                if member not in found:
                    line.setdefault("gone", []).append(member)
            if found:
                shown[name] = found
            else:
                del shown[name]

    def add_output(self, line, is_last):
        for file in () if is_last else (sys.stdout, *self.files):
            if type(file) in (io.TextIOWrapper, io.BufferedWriter) and not file.closed:
                file.flush()
        if printed := new_output():
            line["printed"] = printed
            self.weight += len(printed)

    def send_batch(self):
        batch, self.batch = self.batch, []
        self.weight_left -= self.weight
        self.batch_size, self.weight = min(2 * self.batch_size, MOST_BATCH), 0
        send("lines", batch)

    def finish(self):
        if not self.is_looking:
            self.close(is_last=True)
        if self.batch:
            self.send_batch()
