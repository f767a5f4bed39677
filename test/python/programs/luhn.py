def luhn(number):
    digits = [int(c) for c in number if c.isdigit()][::-1]
    total = sum(digits[0::2]) + sum(sum(divmod(d * 2, 10)) for d in digits[1::2])
    return total % 10 == 0

def mask(number):
    bare = number.replace(" ", "").replace("-", "")
    return bare[-4:].rjust(len(bare), "*")

for card in ("4539 1488 0343 6467", "8273-1232-7352-0569", "059"):
    print(mask(card), ("invalid", "valid")[luhn(card)])
