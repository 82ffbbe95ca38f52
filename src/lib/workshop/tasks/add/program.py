# The digit in place i, or 0 past the top.
def at(a, i):
    return a[i] if i < len(a) else 0


# a + b
def add(a, b):
    result = []
    # @solution
    carry = 0
    for i in range(max(len(a), len(b))):
        t = at(a, i) + at(b, i) + carry
        result.append(t % 10)
        carry = t // 10
    if carry > 0:
        result.append(carry)
    # @starter
    # TODO: add the columns from the units up, and put each digit into result.
    # @end
    return result


def main():
    a = load(input())
    b = load(input())
    show(add(a, b))


main()
