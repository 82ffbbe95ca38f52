# a - b, where a is at least b.
def subtract(a, b):
    difference = []
    # @solution
    borrow = 0
    for i in range(len(a)):
        t = a[i] - at(b, i) - borrow
        borrow = 1 if t < 0 else 0
        difference.append(t + 10 * borrow)
    return trim(difference)
    # @starter
    # TODO: subtract the columns from the units up, and leave no zeros on top.
    return difference
    # @end


def main():
    a = load(input())
    b = load(input())
    if compare(a, b) < 0:
        print("-", end="")
        a, b = b, a
    show(subtract(a, b))


main()
