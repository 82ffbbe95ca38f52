s, t = input("a = "), input("b = ")
sign = ""
if (len(s), s) < (len(t), t):
    s, t, sign = t, s, "-"
a = [int(ch) for ch in s]
b = [int(ch) for ch in t.zfill(len(s))]
for i in range(len(a)):
    a[i] -= b[i]
    if a[i] < 0:
        a[i] += 10
        a[i - 1] -= 1
while len(a) > 1 and a[0] == 0:
    a.pop(0)
print("a - b =", sign + "".join(map(str, a)))
