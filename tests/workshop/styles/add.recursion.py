# Recursion on strings.
def add(a, b, carry):
    if not a and not b:
        return "1" if carry else ""
    total = carry + int(a[-1:] or 0) + int(b[-1:] or 0)
    left = add(a[:-1], b[:-1], total // 10)
    return left + str(total % 10)


a = input()
b = input()
answer = add(a, b, 0)
print(answer)
