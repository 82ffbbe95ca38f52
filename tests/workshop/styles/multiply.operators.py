# A class with operators, whose digits are a list.
class Big:
    def __init__(self, digits):
        self.digits = digits
        while len(self.digits) > 1 and self.digits[-1] == 0:
            self.digits.pop()

    def __mul__(self, other):
        cells = [0] * (len(self.digits) + len(other.digits))
        for i, x in enumerate(self.digits):
            carry = 0
            for j in range(len(other.digits)):
                carry, cells[i + j] = divmod(cells[i + j] + x * other.digits[j] + carry, 10)
            cells[i + len(other.digits)] = carry
        return Big(cells)

    def __str__(self):
        return "".join(str(digit) for digit in reversed(self.digits))


a = Big([int(ch) for ch in reversed(input())])
b = Big([int(ch) for ch in reversed(input())])
product = a * b
print(product)
