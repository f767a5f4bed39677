import re
from collections import Counter

text = """It was the best of times, it was the worst of times,
it was the age of wisdom, it was the age of foolishness."""
counts = Counter(re.findall(r"[a-z']+", text.lower()))
total = counts.total()
for rank, (word, n) in enumerate(counts.most_common(6), start=1):
    print(f"{rank}. {word:<8}{'#' * n:<5}{n / total:6.1%}")
print(counts - Counter(it=4, was=9, the=1))
print(counts["missing"], sorted(w for w, n in counts.items() if n == 1))
