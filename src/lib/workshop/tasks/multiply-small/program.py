# a * k, where k is below 10000.
def multiply_small(a, k):
    product = []
    # @solution
    carry = 0
    for i in range(len(a)):
        t = a[i] * k + carry
        product.append(t % 10)
        carry = t // 10
    while carry > 0:
        product.append(carry % 10)
        carry //= 10
    return trim(product)
    # @starter
    # TODO: multiply each digit by the whole of k, and carry.
    return product
    # @end


def main():
    a = load(input())
    k = int(input())
    show(multiply_small(a, k))


main()
