"""Follows objects that point to their own type as `TracedNode`s."""

import ast
from itertools import count
from weakref import ref

from .arrays import cell_of

USUAL_LINKS = {"next", "prev", "previous", "nxt", "link"}
# How far a line such as `p.next.prev = q` can reach from a variable.
REACH = 2
MOST_NEW = 10_000
UNSET = object()


def fields_of(item):
    """An object's attributes, read without running any of its code."""
    kind = type(item)
    fields = dict(object.__getattribute__(item, "__dict__")) if kind.__dictoffset__ else {}
    slots = getattr(kind, "__slots__", ())
    for name in [slots] if type(slots) is str else slots:
        try:
            fields[name] = object.__getattribute__(item, name)
        except AttributeError:
            pass
    return fields


def likely_links(tree):
    """A lone node points to nothing yet, so its links are known by their names, or by `p = p.link`."""
    names = {}
    for node in ast.walk(tree):
        name = node.attr if isinstance(node, ast.Attribute) else None
        if name in USUAL_LINKS:
            names[name] = min(names.get(name, node.lineno), node.lineno)
        if isinstance(node, ast.Assign) and isinstance(node.value, ast.Attribute):
            if ast.unparse(node.targets[0]) == ast.unparse(node.value.value):
                names.setdefault(node.value.attr, node.lineno)
    return sorted(names, key=names.get)


class Nodes:
    def __init__(self, tree):
        self.likely = likely_links(tree)
        self.links_by_type = {}
        self.ids = count(1)
        # By identity: the node as it was last sent, and what tells us of its end.
        self.known = {}
        self.changes, self.freed = {}, []

    def is_node(self, item, fields):
        kind = type(item)
        links = self.links_by_type.get(kind)
        if links is None:
            declared = {*fields, *getattr(kind, "__static_attributes__", ()), *getattr(kind, "__dataclass_fields__", ())}
            links = self.links_by_type[kind] = [name for name in self.likely if name in declared]
        for name, value in fields.items():
            if type(value) is kind and name not in links:
                links.append(name)
            elif name in links and value is not None and type(value) is not kind:
                links.remove(name)
        return bool(links)

    def of(self, start):
        """A node's id. Looks at the nodes near it, and at all that are new."""
        waiting, seen = [(start, 0)], {id(start)}
        for item, distance in waiting:
            fields = fields_of(item)
            self.is_node(item, fields)
            links = {}
            for name in self.links_by_type[type(item)]:
                other = fields.pop(name, UNSET)
                if type(other) is not type(item):
                    links[name] = "null" if other is None else "unset"
                    continue
                is_new = id(other) not in self.known
                if id(other) not in seen and (distance < REACH or is_new and len(waiting) < MOST_NEW):
                    seen.add(id(other))
                    waiting.append((other, distance + 1))
                elif is_new:
                    links[name] = "unset"
                    continue
                links[name] = self.entry(other)[0]["id"]
            entry = self.entry(item)
            node = {"id": entry[0]["id"], "value": value_in(fields), "links": links}
            if node != entry[0]:
                entry[0] = self.changes[node["id"]] = node
        return self.entry(start)[0]["id"]

    def entry(self, item):
        key = id(item)
        if key not in self.known:
            try:
                keeper = ref(item, lambda _: self.freed.append(self.known.pop(key)[0]["id"]))
            except TypeError:
                keeper = item  # One with slots cannot be watched for its end, so it is kept.
            self.known[key] = [{"id": next(self.ids)}, keeper]
        return self.known[key]

    def report(self, line):
        """Adds what has happened to a line, and gives the number of nodes in that."""
        if self.freed:
            line["freed"], self.freed = self.freed, []
        if not self.changes:
            return 0
        line["nodes"], self.changes = list(self.changes.values()), {}
        return len(line["nodes"])


def value_in(fields):
    for value in fields.values():
        try:
            if value is not None:
                return cell_of(value, False)
        except (TypeError, ValueError):
            pass
    return None
