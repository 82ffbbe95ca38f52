print(input().lstrip("0"))
