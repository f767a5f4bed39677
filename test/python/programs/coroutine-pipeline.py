def averager():
    total = count = 0
    try:
        while (value := (yield total / count if count else None)) is not None:
            total += value
            count += 1
        return count
    finally:
        print("done with", total)

def session():
    while True:
        print("count:", (yield from averager()))

s = session()
next(s)
print([s.send(v) for v in (10, 20, 45)])
s.send(None)
s.send(1)
s.close()
print(next(s, "exhausted"))
