# The quotient and the remainder of a / b, where b is above 0.
def divide(a, b):
    quotient = [0] * len(a)
    rest = [0]
    # @solution
    for i in reversed(range(len(a))):
        rest = trim([a[i]] + rest)
        while compare(rest, b) >= 0:
            rest = subtract(rest, b)
            quotient[i] += 1
    return trim(quotient), rest
    # @starter
    # TODO: bring down each digit, from the top, and count how often b can be taken from rest.
    return quotient, rest
    # @end


def main():
    a = load(input())
    b = load(input())
    quotient, rest = divide(a, b)
    show(quotient)
    show(rest)


main()
