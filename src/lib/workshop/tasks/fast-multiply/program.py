import cmath


# The powers w^0 to w^(n - 1), evenly spaced round the circle.
def circle_points(n):
    return [cmath.exp(2j * cmath.pi * k / n) for k in range(n)]


# @solution
# The values of the polynomial p at the points. There are as many of each: a power of two.
def transform(p, points):
    if len(p) == 1:
        return p
    squares = points[::2]
    even = transform(p[::2], squares)
    odd = [w * y for w, y in zip(points, transform(p[1::2], squares))]
    return [x + y for x, y in zip(even, odd)] + [x - y for x, y in zip(even, odd)]


# @starter
# @end
# The columns of a * b: column k is the sum of every a[i] * b[j] with i + j == k.
# There are at least as many as a and b have together.
def convolve(a, b):
    n = 1
    while n < len(a) + len(b):
        n *= 2
    points = circle_points(n)
    # @solution
    first = transform(a + [0] * (n - len(a)), points)
    second = transform(b + [0] * (n - len(b)), points)
    # A second transform gives the columns back, n times too large and in the order 0, -1, -2, ...
    back = transform([x * y for x, y in zip(first, second)], points)
    return [round(back[-k].real / n) for k in range(n)]
    # @starter
    # TODO: find the values of a and b at the points, multiply them, and turn them back into columns.
    return [0] * n
    # @end


# a * b, in wide cells.
def multiply_fast(a, b):
    product = []
    carry = 0
    for column in convolve(a, b):
        product.append((column + carry) % BASE)
        carry = (column + carry) // BASE
    return trim(product)


def main():
    a = load_wide(input())
    b = load_wide(input())
    show_wide(multiply_fast(a, b))


main()
