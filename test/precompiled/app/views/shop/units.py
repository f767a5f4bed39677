def percent(n):
    return n / 100
