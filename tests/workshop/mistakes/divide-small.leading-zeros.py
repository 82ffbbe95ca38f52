a, k = input(), int(input())
rest = 0
for ch in a:
    digit, rest = divmod(rest * 10 + int(ch), k)
    print(digit, end="")
print()
print(rest)
