s, t = input("a = "), input("b = ")
sign = ""
if (len(s), s) < (len(t), t):
    s, t, sign = t, s, "-"
a = [int(ch) for ch in s]
b = [int(ch) for ch in t.zfill(len(s))]
for i in reversed(range(len(a))):
    if a[i] < b[i]:
        a[i] += 10
        if a[i - 1] > 0:
            a[i - 1] -= 1
        else:
            a[i - 1] = 9
            a[i - 2] = max(a[i - 2] - 1, 0)
    a[i] -= b[i]
while len(a) > 1 and a[0] == 0:
    a.pop(0)
print("a - b =", sign + "".join(map(str, a)))
