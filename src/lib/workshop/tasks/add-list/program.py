class Node:
    def __init__(self, digit):
        self.digit = digit
        self.prev = None  # toward the head
        self.next = None  # toward the tail


# A whole number as a list of nodes. The head is the top digit, and the tail is the units.
class List:
    def __init__(self):
        self.head = None
        self.tail = None


# Puts a new top digit on the list, which may be empty.
def push_head(a, digit):
    p = Node(digit)
    # @solution
    p.next = a.head
    if a.head:
        a.head.prev = p
    else:
        a.tail = p
    a.head = p
    # @starter
    # TODO: link p both ways, and make it the head.
    # @end


# a + b
def add_lists(a, b):
    result = List()
    # @solution
    p = a.tail
    q = b.tail
    carry = 0
    while p or q or carry > 0:
        t = (p.digit if p else 0) + (q.digit if q else 0) + carry
        push_head(result, t % 10)
        carry = t // 10
        p = p.prev if p else None
        q = q.prev if q else None
    # @starter
    # TODO: walk up from both tails, and push each digit onto result.
    # @end
    return result


def load_list(text):
    a = List()
    for character in reversed(text):
        push_head(a, int(character))
    return a


def show_list(a):
    p = a.head
    while p:
        print(p.digit, end="")
        p = p.next
    print()


def main():
    a = load_list(input())
    b = load_list(input())
    show_list(add_lists(a, b))


main()
