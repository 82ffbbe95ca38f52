# x, to exactly so many places. A tie goes away from zero, and zero has no sign.
def round_decimal(x, places):
    # @solution
    cut = x.scale - places
    if cut <= 0:
        digits = shifted(x.digits, -cut)
    else:
        digits = x.digits[cut:] or [0]
        if at(x.digits, cut - 1) >= 5:
            digits = add(digits, [1])
    return Decimal(x.negative and not is_zero(digits), digits, places)
    # @starter
    digits = [0]
    # TODO: pad or cut the digits of x, and round up if you must.
    return Decimal(x.negative, digits, places)
    # @end


def main():
    x = load_decimal(input())
    places = int(input())
    show_decimal(round_decimal(x, places))


main()
