# The quotient and the remainder of a / k, where k is from 1 to 9999.
def divide_small(a, k):
    quotient = [0] * len(a)
    rest = 0
    # @solution
    for i in reversed(range(len(a))):
        rest = rest * 10 + a[i]
        quotient[i] = rest // k
        rest %= k
    return trim(quotient), rest
    # @starter
    # TODO: bring down each digit, from the top. Leave no zeros on top of the quotient.
    return quotient, rest
    # @end


def main():
    a = load(input())
    k = int(input())
    quotient, rest = divide_small(a, k)
    show(quotient)
    print(rest)


main()
