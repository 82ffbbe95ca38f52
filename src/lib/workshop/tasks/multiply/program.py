# a * b
def multiply(a, b):
    product = [0] * (len(a) + len(b))
    # @solution
    for j in range(len(b)):
        for i in range(len(a)):
            product[i + j] += a[i] * b[j]
    carry = 0
    for i in range(len(product)):
        t = product[i] + carry
        product[i] = t % 10
        carry = t // 10
    return trim(product)
    # @starter
    # TODO: add each small product into its column. Then carry, and leave no zeros on top.
    return product
    # @end


def main():
    a = load(input())
    b = load(input())
    show(multiply(a, b))


main()
