# The largest whole number whose square is at most a.
def square_root(a):
    # @solution
    if is_zero(a):
        return [0]
    guess = shifted([1], (len(a) + 1) // 2)
    while True:
        quotient, _ = divide(a, guess)
        better, _ = divide_small(add(guess, quotient), 2)
        if compare(better, guess) >= 0:
            return guess
        guess = better
    # @starter
    guess = []
    # TODO: start above the root, and improve the guess while it gets smaller.
    return guess
    # @end


def main():
    show(square_root(load(input())))


main()
