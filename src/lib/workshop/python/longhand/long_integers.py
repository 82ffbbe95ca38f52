"""Notices a number too long for any cell where it comes from text, goes to text, or is taken apart."""

import ast

from .rewrite import hook

# Room for the product of two cells of 64 bits.
MOST_BITS = 128
MOST_DIGITS = 39
READERS = {"int", "eval", "literal_eval", "Decimal", "Fraction", "isqrt"}
WRITERS = {"print", "str", "repr", "format", "divmod"}


def is_long(value):
    kind = type(value)
    if kind is int:
        return value.bit_length() > MOST_BITS
    if kind is tuple:
        return any(type(item) is not tuple and is_long(item) for item in value[:4])
    if kind.__module__ == "decimal" and kind.__name__ == "Decimal":
        return len(value.as_tuple().digits) > MOST_DIGITS
    return kind.__module__ == "fractions" and is_long((value.numerator, value.denominator))


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


def noticed(node):
    return node if isinstance(node, (ast.Starred, ast.Constant)) else hook("__notice__", node, node)


class Noticing(ast.NodeTransformer):
    def visit_Call(self, node):
        name, first = name_of(node.func), node.args[0] if node.args else None
        if name in ("print", "str") and len(node.args) == 1 and name_of(getattr(first, "func", None)) == "int":
            # `print(int(text))` only drops zeros, which is the whole of the work in one task alone.
            node.args = [hook("__reprint__", first, self.generic_visit(first))]
            return node
        self.generic_visit(node)
        if name in WRITERS:
            node.args = [noticed(arg) for arg in node.args]
        if name == "map" and name_of(first) in READERS:
            return hook("__notice_each__", node, node)
        return noticed(node) if name in READERS else node

    def visit_FormattedValue(self, node):
        self.generic_visit(node)
        node.value = noticed(node.value)
        return node

    def visit_BinOp(self, node):
        self.generic_visit(node)
        if isinstance(node.op, ast.Mod) and isinstance(getattr(node.left, "value", None), str):
            node.right = noticed(node.right)
        return node

    def visit_Assign(self, node):
        self.generic_visit(node)
        value = node.value
        if isinstance(getattr(value, "op", None), ast.FloorDiv) and isinstance(value, ast.BinOp):
            if isinstance(value.left, ast.Name) and value.left.id == name_of(node.targets[0]):
                node.value = noticed(value)
        return node

    def visit_AugAssign(self, node):
        self.generic_visit(node)
        if isinstance(node.op, ast.FloorDiv) and isinstance(node.target, ast.Name):
            return [node, ast.copy_location(ast.Expr(hook("__notice__", node, ast.Name(node.target.id, ast.Load()))), node)]
        return node
