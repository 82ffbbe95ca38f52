# e, cut to so many places.
def eulers_number(places):
    # @solution
    # Five spare places are enough up to 300, where e never has five nines in a row.
    spare = 5
    top = [1]
    bottom = [1]
    i = 1
    while len(bottom) <= places + spare:
        top = add(multiply_small(top, i), [1])
        bottom = multiply_small(bottom, i)
        i += 1
    quotient, _ = divide(shifted(top, places + spare), bottom)
    digits = quotient[spare:]
    # @starter
    digits = [0]
    # TODO: sum the series as one fraction, and divide once. For 2 places, digits is 271.
    # @end
    return Decimal(False, digits, places)


def main():
    show_decimal(eulers_number(int(input())))


main()
