def load(text):
    return [int(text[max(end - 4, 0):end]) for end in range(len(text), 0, -4)]


a, b = load(input()), load(input())
c = [0] * (len(a) + len(b))
for i, x in enumerate(a):
    for j, y in enumerate(b):
        c[i + j] += x * y
for i in range(len(c) - 1):
    c[i + 1] += c[i] // 10000
    c[i] %= 10000
print("".join(f"{cell:04}" for cell in reversed(c)).lstrip("0") or "0")
