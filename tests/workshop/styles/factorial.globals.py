# Globals, one large list, and loops on one line.
import sys

cells = [0] * 1000
size = 1


def times(k):
    global size
    carry = 0
    for i in range(size):
        carry += cells[i] * k
        cells[i] = carry % 10
        carry //= 10
    while carry:
        cells[size] = carry % 10
        size += 1
        carry //= 10


n = int(sys.stdin.readline())
cells[0] = 1
for k in range(2, n + 1): times(k)
for i in range(size - 1, -1, -1): sys.stdout.write(str(cells[i]))
print()
