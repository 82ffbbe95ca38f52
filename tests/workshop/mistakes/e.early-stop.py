p = int(input())
top, bottom, before, i = 1, 1, 0, 1
while True:
    top, bottom = top * i + 1, bottom * i
    cut = top * 10**p // bottom
    if cut == before:
        break
    before, i = cut, i + 1
print("2." + str(cut)[1:])
