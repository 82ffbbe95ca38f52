# -1 if a is less than b, 0 if they are equal, and 1 if a is greater.
def compare(a, b):
    # @solution
    if len(a) != len(b):
        return -1 if len(a) < len(b) else 1
    for i in reversed(range(len(a))):
        if a[i] != b[i]:
            return -1 if a[i] < b[i] else 1
    # @starter
    # TODO: return -1 or 1 as soon as you know which number is greater.
    # @end
    return 0


def main():
    a = load(input())
    b = load(input())
    print(compare(a, b))


main()
