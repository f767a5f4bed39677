ONES = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen " \
       "sixteen seventeen eighteen nineteen".split()
TENS = "_ _ twenty thirty forty fifty sixty seventy eighty ninety".split()

def words(n):
    if n < 0:
        return "minus " + words(-n)
    if n < 20:
        return ONES[n]
    if n < 100:
        return TENS[n // 10] + ("-" + ONES[n % 10] if n % 10 else "")
    for size, name in ((10**6, "million"), (1_000, "thousand"), (100, "hundred")):
        if n >= size:
            return f"{words(n // size)} {name}{' ' + words(n % size) if n % size else ''}"

for n in [0, -15, 342, 1_002_030]:
    print(words(n).capitalize(), "|", words(n).title())
