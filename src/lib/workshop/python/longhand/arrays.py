"""Follows lists, deques and strings as `TracedArray`s."""

from itertools import compress, count
from operator import ne
from sys import getrefcount

# A list this long that is born all alike is room set aside, and only its used part is shown.
ROOMY = 256
MOST_CELLS = 10_000
MOST_READS = 100
EXACT = 2**53


def cell_of(item, is_text):
    """Raises a TypeError or a ValueError for what no cell can show."""
    if is_text:
        return ord(item)
    if item is None:
        return None
    if type(item) is float and abs(item) < EXACT:
        return item
    if type(item) in (int, bool) and abs(item) < EXACT or type(item) is str and len(item) == 1:
        return int(item)
    raise TypeError


class Array:
    def __init__(self, number):
        self.id = number
        # The object itself, and a copy of it as it was last sent.
        self.source = self.copy = None
        self.written = set()
        self.is_text = self.is_roomy = False
        self.length = 0

    def change(self):
        """What is new since it was last asked, if anything is."""
        source, copy, written = self.source, self.copy, self.written
        cells = source if type(source) in (list, str) else list(source)
        if cells == copy and not written:
            return None
        self.written = set()
        if copy and not (self.is_roomy and len(cells) != len(copy)):
            try:
                return self.sending(cells, self.changed(cells, written))
            except (TypeError, ValueError):
                pass  # It may have gone from characters to numbers.
        self.copy = None
        self.is_text = type(cells) is str or bool(cells) and all(type(item) is str for item in cells[:MOST_CELLS])
        self.is_roomy = len(cells) >= ROOMY and not self.is_text and not cells[0] and cells.count(cells[0]) == len(cells)
        self.length = 0
        return self.sending(cells, range(1 if self.is_roomy else len(cells)))

    def changed(self, cells, written):
        copy = self.copy
        changed = {index for index in written if index < min(len(cells), len(copy))}
        if type(copy) is list:
            for index in changed:
                copy[index] = cells[index]
        if cells != copy:
            changed.update(compress(count(), map(ne, cells, copy)), range(len(copy), len(cells)))
        if self.is_roomy and changed:
            changed.update(range(self.length, max(changed)))
        return sorted(changed)

    def sending(self, cells, indexes):
        length = max(self.length, indexes[-1] + 1 if indexes else 0) if self.is_roomy else len(cells)
        if length > MOST_CELLS:
            raise ValueError
        writes = [(index, cell_of(cells[index], self.is_text)) for index in indexes]
        self.length = length
        if cells != self.copy:
            self.copy = cells[:]
        return {"id": self.id, "length": length, "writes": writes} | ({"isText": True} if self.is_text else {})


class Arrays:
    def __init__(self):
        self.ids = count(1)
        self.by_identity = {}
        self.sweep_at = 64
        self.changes, self.reads, self.touched = {}, [], []

    def new(self):
        return Array(next(self.ids))

    def of(self, source):
        """The id of a list or the like, or None if it cannot be drawn."""
        array = self.by_identity.get(id(source)) or self.new()
        if self.follow(array, source) is None:
            self.by_identity.pop(id(source), None)
            return None
        self.by_identity[id(source)] = array
        if len(self.by_identity) > self.sweep_at:
            # Only those that we alone still hold are let go, so no identity is mistaken for an older one.
            self.by_identity = {key: kept for key, kept in self.by_identity.items() if getrefcount(kept.source) > 2}
            self.sweep_at = 2 * len(self.by_identity) + 64
        return array.id

    def follow(self, array, source):
        array.source = source
        try:
            change = array.change()
        except Exception:
            array.copy = None
            return None
        if change:
            self.changes[array.id] = change
        return array.id

    def touch(self, array, index, is_written):
        size = len(array.source)
        if not -size <= index < size:
            return
        index %= size
        if is_written or index >= array.length:
            array.written.add(index)
            self.touched.append(array)
        if not is_written and len(self.reads) < MOST_READS:
            self.reads.append((array.id, index))

    def report(self, line):
        """Adds what has happened to a line, and gives the number of cells in that."""
        while self.touched:
            array = self.touched.pop()
            if array.written:
                self.follow(array, array.source)
        if self.reads:
            line["reads"], self.reads = self.reads, []
        if not self.changes:
            return 0
        line["arrays"], self.changes = list(self.changes.values()), {}
        return sum(len(change["writes"]) for change in line["arrays"])
