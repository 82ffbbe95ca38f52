"""Turns a variable into `TracedValue`s, one for itself or one for each of its members."""

import ast
import re
from array import array
from collections import deque
from itertools import islice

from .arrays import EXACT, Arrays
from .nodes import Nodes, fields_of

NUMERAL = re.compile(r"[-+*/(). \n]*[0-9][-+*/(). \n0-9]*|")
MOST_MEMBERS = 8
MOST_NESTING = 2
MOST_TEXT = 60
BRACKETS = {list: "[]", deque: "[]", tuple: "()", set: "{}", frozenset: "{}", dict: "{}"}


def is_learners(value):
    return type(value).__module__ == "__main__" and not isinstance(value, (type, BaseException))


def text_of(value, is_inner=False):
    """As Python would print it, cut short. None for a function, a module and the like."""
    kind = type(value)
    if kind is int and value.bit_length() > 4000:
        return "…"
    if kind in (str, bytes):
        text = repr(value[:MOST_TEXT])
    elif kind in (int, float, bool, complex, range) or value is None or kind.__module__ in ("decimal", "fractions"):
        text = repr(value)
    elif kind in BRACKETS and not is_inner:
        items = [text_of(item, True) + (f": {text_of(value[item], True)}" if kind is dict else "") for item in islice(value, 20)]
        text = ", ".join(items).join(BRACKETS[kind])
    else:
        return "…" if is_inner else None
    return text if len(text) <= MOST_TEXT else text[:MOST_TEXT] + "…"


def character_names(tree):
    """In `for ch in text` or `ch = text[i]`, "7" is one digit. Elsewhere it is a number of one digit."""
    targets = []
    for node in ast.walk(tree):
        if isinstance(node, (ast.For, ast.comprehension)):
            targets.append(node.target)
        elif isinstance(node, ast.Assign):
            value = node.value.body if isinstance(node.value, ast.IfExp) else node.value
            if isinstance(value, ast.Subscript) and isinstance(value.slice, (ast.Name, ast.BinOp)):
                targets += node.targets
    return {name.id for target in targets for name in ast.walk(target) if isinstance(name, ast.Name)}


class Variables:
    def __init__(self, tree):
        self.arrays, self.nodes = Arrays(), Nodes(tree)
        self.characters = character_names(tree)

    def describe(self, name, value, strings, found, nesting=0):
        """Adds to `found`. A string is replaced at each change, so its array goes by its name, in `strings`."""
        kind = type(value)
        if kind in (int, float) and -EXACT < value < EXACT:
            found[name] = value
        elif value is None and self.nodes.likely:
            found[name] = {"node": "null"}
        elif (number := self.array_of(name, value, strings)) is not None:
            found[name] = {"array": number}
        elif is_learners(value):
            fields = fields_of(value)
            if self.nodes.is_node(value, fields):
                found[name] = {"node": self.nodes.of(value)}
            elif nesting < MOST_NESTING:
                for field, member in islice(fields.items(), MOST_MEMBERS):
                    self.describe(f"{name}.{field}", member, strings, found, nesting + 1)
        elif kind in (list, tuple) and nesting == 0 and len(value) <= MOST_MEMBERS and all(map(is_drawn, value)) and value:
            for index, member in enumerate(value):
                self.describe(f"{name}[{index}]", member, strings, found, 1)
        elif (text := text_of(value)) is not None:
            found[name] = text

    def array_of(self, name, value, strings):
        if isinstance(value, (list, deque, bytearray, array)):
            return self.arrays.of(value)
        if type(value) is bytes:
            value = value.decode("latin-1")
        if type(value) is not str or len(value) <= 1 and name in self.characters or not NUMERAL.fullmatch(value):
            return None
        if name not in strings:
            strings[name] = self.arrays.new()
        return self.arrays.follow(strings[name], value)


def is_drawn(value):
    return type(value) in (list, deque) or is_learners(value) or type(value) is str and value.isdigit()
