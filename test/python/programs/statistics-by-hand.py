import math

data = [2.5, 3.1, 4.7, 4.7, 5.0, 9.25, 0.1, 7]
n = len(data)
mean = sum(data) / n
var = sum((x - mean) ** 2 for x in data) / (n - 1)
s = sorted(data)
median = s[n // 2] if n % 2 else (s[n // 2 - 1] + s[n // 2]) / 2
print(mean, var, math.sqrt(var), median, max(data, key=data.count))
print([round((x - mean) / var ** 0.5, 2) for x in data])
print(f"{mean:.3e} {var:10.4g} {median / mean:.1%}", math.fsum([0.1] * 10), sum([0.1] * 10))
