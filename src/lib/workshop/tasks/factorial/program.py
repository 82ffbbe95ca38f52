# n!
def factorial(n):
    # @solution
    product = [1]
    for k in range(2, n + 1):
        product = multiply_small(product, k)
    # @starter
    product = []
    # TODO: multiply together the numbers from 1 to n.
    # @end
    return product


def main():
    show(factorial(int(input())))


main()
