# A class of nodes, and a class that holds both ends.
class Node:
    def __init__(self, digit):
        self.digit = digit
        self.prev = None
        self.next = None


class Number:
    def __init__(self, text=""):
        self.head = self.tail = None
        for ch in reversed(text):
            self.push_front(int(ch))

    def push_front(self, digit):
        node = Node(digit)
        node.next = self.head
        if self.head:
            self.head.prev = node
        else:
            self.tail = node
        self.head = node


def add(a, b):
    total = Number()
    p, q, carry = a.tail, b.tail, 0
    while p or q or carry:
        if p:
            carry += p.digit
            p = p.prev
        if q:
            carry += q.digit
            q = q.prev
        total.push_front(carry % 10)
        carry //= 10
    return total


def main():
    total = add(Number(input()), Number(input()))
    node = total.head
    while node:
        print(node.digit, end="")
        node = node.next
    print()


if __name__ == "__main__":
    main()
