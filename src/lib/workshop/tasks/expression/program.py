# "12*(3+4)" gives 12, *, (, 3, +, 4 and ).
def tokens_of(text):
    for sign in "+-*()":
        text = text.replace(sign, " " + sign + " ")
    return text.split()


# x + y, x - y or x * y. A Decimal with no places is a whole number with a sign.
def calculate(x, sign, y):
    if sign == "*":
        digits = multiply(x.digits, y.digits)
        return Decimal(x.negative != y.negative and not is_zero(digits), digits, x.scale + y.scale)
    if sign == "-":
        y = Decimal(not y.negative and not is_zero(y.digits), y.digits, y.scale)
    return add_decimals(x, y)


# @solution
# An opening bracket ranks lowest, so no operator sends it out.
def rank_of(token):
    if token == "(":
        return 0
    return 2 if token == "*" else 1


# @starter
# @end
# 2 + 3 * 4 gives 2 3 4 * +.
def to_postfix(tokens):
    queue = []
    waiting = []
    # @solution
    for token in tokens:
        if token.isdigit():
            queue.append(token)
        elif token == "(":
            waiting.append(token)
        else:
            while waiting and rank_of(waiting[-1]) >= rank_of(token):
                queue.append(waiting.pop())
            if token == ")":
                waiting.pop()
            else:
                waiting.append(token)
    while waiting:
        queue.append(waiting.pop())
    # @starter
    # TODO: send numbers to the queue, and let each operator wait for its turn.
    # @end
    return queue


# The value of tokens that are in postfix order.
def evaluate(queue):
    values = []
    # @solution
    for token in queue:
        if token.isdigit():
            values.append(load_decimal(token))
        else:
            y = values.pop()
            x = values.pop()
            values.append(calculate(x, token, y))
    return values[-1]
    # @starter
    # TODO: push each number, and let each operator calculate with the top two values.
    return values[-1] if values else load_decimal("0")
    # @end


def main():
    show_decimal(evaluate(to_postfix(tokens_of(input()))))


main()
