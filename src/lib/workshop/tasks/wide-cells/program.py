BASE = 10000


# Four digits to a cell, lowest first: 1230045 is [45, 123].
def load_wide(text):
    a = []
    for end in range(len(text), 0, -4):
        a.append(int(text[max(end - 4, 0):end]))
    return a


# a * b, in wide cells.
def multiply_wide(a, b):
    product = [0] * (len(a) + len(b))
    # @solution
    for j in range(len(b)):
        carry = 0
        for i in range(len(a)):
            t = product[i + j] + a[i] * b[j] + carry
            product[i + j] = t % BASE
            carry = t // BASE
        product[len(a) + j] = carry
    return trim(product)
    # @starter
    # TODO: multiply as before, but carry at BASE.
    return product
    # @end


def show_wide(a):
    pieces = []
    # @solution
    pieces.append(str(a[-1]))
    for i in reversed(range(len(a) - 1)):
        pieces.append(str(a[i]).zfill(4))
    # @starter
    # TODO: put the text of each cell into pieces, from the top.
    # @end
    print("".join(pieces))


def main():
    a = load_wide(input())
    b = load_wide(input())
    show_wide(multiply_wide(a, b))


main()
