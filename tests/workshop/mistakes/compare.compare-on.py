a, b = input(), input()
order = 0
if len(a) != len(b):
    order = 1 if len(a) > len(b) else -1
else:
    for x, y in zip(a, b):
        if x != y:
            order = 1 if x > y else -1
print(order)
