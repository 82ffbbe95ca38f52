"""Turns an exception into a `Crash`."""

import ast
import re
from collections import deque

from .rewrite import FILE

DEEP = 1000
MOST_TEXT = 300
# These can be evaluated a second time, to learn what the line met.
HARMLESS = (ast.Name, ast.Attribute, ast.Subscript, ast.Constant, ast.BinOp, ast.UnaryOp, ast.operator, ast.unaryop, ast.expr_context)


def crash_at(kind, frame):
    """A crash at the line that the program has reached, though the frame may be a library's."""
    line, depth = None, 0
    while frame and depth <= DEEP:
        if frame.f_code.co_filename == FILE:
            line, depth = line or frame.f_lineno, depth + 1
        frame = frame.f_back
    return {"kind": "recursion" if kind == "loop" and depth > DEEP else kind, "line": line}


def crash_of(error, source):
    entry, last, depth = error.__traceback__, None, 0
    while entry:
        if entry.tb_frame.f_code.co_filename == FILE:
            last, depth = entry, depth + 1
        entry = entry.tb_next
    crash = {"line": last and last.tb_lineno}
    if isinstance(error, (RecursionError, MemoryError)):
        return crash | {"kind": "recursion" if isinstance(error, RecursionError) or depth > DEEP else "memory"}
    message = str(error)
    text = f"{type(error).__name__}: {message}".removesuffix(": ")[:MOST_TEXT]
    node = last and node_at(last, source)
    found = last and not isinstance(node, ast.Raise) and cause_of(error, message, node, last.tb_frame)
    return crash | (found or {"kind": "other", "text": text})


def cause_of(error, message, node, frame):
    if isinstance(error, NameError):
        return {"kind": "unset", "name": error.name or "".join(re.findall(r"'(\w+)'", message)[:1]) or None}
    if isinstance(error, ZeroDivisionError):
        return {"kind": "division", "name": spelling(getattr(node, "right", None) or getattr(node, "value", None))}
    if isinstance(error, AttributeError) and message.startswith("'NoneType'"):
        return {"kind": "null", "name": spelling(node.value) if isinstance(node, ast.Attribute) else None}
    if not isinstance(error, IndexError):
        return None
    if not isinstance(node, ast.Subscript):
        owner = getattr(getattr(node, "func", None), "value", None)
        return {"kind": "empty" if "empty" in message else "index", "name": spelling(owner)}
    cells, index = value_of(node.value, frame), value_of(node.slice, frame)
    return {
        "kind": "index",
        "name": spelling(node.value),
        "index": index if type(index) is int and abs(index) < 2**53 else None,
        "size": len(cells) if isinstance(cells, (list, str, tuple, deque, bytes, bytearray)) else None,
    }


def node_at(entry, source):
    """The piece of the source whose instruction failed."""
    place = list(entry.tb_frame.f_code.co_positions())[entry.tb_lasti // 2]
    found = None
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, (ast.expr, ast.stmt)):
            if (node.lineno, node.end_lineno, node.col_offset, node.end_col_offset) == place:
                found = node
    return found


def spelling(node):
    return ast.unparse(node)[:MOST_TEXT] if isinstance(node, (ast.Name, ast.Attribute, ast.Subscript)) else None


def value_of(node, frame):
    for part in ast.walk(node):
        is_length = isinstance(part, ast.Call) and getattr(part.func, "id", None) == "len"
        if not is_length and not isinstance(part, HARMLESS):
            return None
    try:
        return eval(ast.unparse(node), frame.f_globals, dict(frame.f_locals))
    except Exception:
        return None
