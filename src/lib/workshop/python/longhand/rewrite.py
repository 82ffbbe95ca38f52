"""Adds calls to our hooks to a program's syntax tree. Every node keeps its place in the source."""

import ast

FILE = "main.py"
UNCOUNTED = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom, ast.Global, ast.Nonlocal)


def hook(name, place, *args):
    args = [arg if isinstance(arg, ast.AST) else ast.Constant(arg) for arg in args]
    return ast.copy_location(ast.Call(ast.Name(name, ast.Load()), args, []), place)


def compiled(source, *rewriters):
    tree = ast.parse(source, FILE)
    for rewriter in rewriters:
        tree = rewriter.visit(tree)
    return compile(ast.fix_missing_locations(tree), FILE, "exec")


class Counting(ast.NodeTransformer):
    """Calls `__tick__` before each line, each turn of a loop or comprehension, and each call of a lambda."""

    def __init__(self):
        self.loops = []

    def mark(self, place):
        return ast.copy_location(ast.Expr(hook("__tick__", place)), place)

    def marked(self, block, line):
        statements = []
        for statement in block:
            is_text = isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)
            if statement.lineno != line and not is_text and not isinstance(statement, UNCOUNTED):
                statements.append(self.mark(statement))
                line = statement.lineno
            statements.append(statement)
            if isinstance(statement, ast.Continue):
                statements.insert(-1, self.mark(self.loops[-1]))
        return statements

    def visit(self, node):
        if not isinstance(node, (ast.stmt, ast.Module, ast.ExceptHandler, ast.match_case)):
            return super().visit(node)
        is_loop = isinstance(node, (ast.For, ast.While, ast.AsyncFor))
        is_function = isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef))
        # A loop's `else` lies outside it.
        orelse, node.orelse = getattr(node, "orelse", []), []
        self.loops += [node] * is_loop
        self.generic_visit(node)
        if hasattr(node, "body") and not isinstance(node, ast.ClassDef):
            node.body = self.marked(node.body, None if is_function else getattr(node, "lineno", None))
        if is_loop:
            node.body.append(self.mark(self.loops.pop()))
        node.orelse = self.marked([self.visit(statement) for statement in orelse], None)
        if hasattr(node, "finalbody"):
            node.finalbody = self.marked(node.finalbody, None)
        return node

    def visit_comprehension(self, node):
        self.generic_visit(node)
        node.ifs.insert(0, hook("__tick__", node.target))
        return node

    def visit_Lambda(self, node):
        self.generic_visit(node)
        node.body = ast.BoolOp(ast.And(), [hook("__tick__", node), node.body])
        return node


class Tracing(Counting):
    """Calls `__step__` before each line, and tells of each subscript. A comprehension is part of its line."""

    def mark(self, place):
        return ast.copy_location(ast.Expr(hook("__step__", place, place.lineno)), place)

    def visit_Subscript(self, node):
        is_plain = isinstance(node.value, (ast.Name, ast.Attribute))
        name = ast.unparse(node.value) if is_plain else ""
        self.generic_visit(node)
        if not isinstance(node.slice, (ast.Slice, ast.Tuple)) and not isinstance(node.ctx, ast.Del):
            node.value = hook("__cells__", node.value, node.value)
            node.slice = hook("__index__", node.slice, node.slice, name, isinstance(node.ctx, ast.Store))
        return node
