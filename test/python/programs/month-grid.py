from datetime import date, timedelta

first = date(2024, 2, 1)
last = (first.replace(day=28) + timedelta(days=4)).replace(day=1) - timedelta(1)
print(f"{first:%B %Y}".center(20))
print("Mo Tu We Th Fr Sa Su")
cells = ["  "] * first.weekday() + ["%2d" % d for d in range(1, last.day + 1)]
for i in range(0, len(cells), 7):
    print(*cells[i:i + 7])
print(repr(last), last.isocalendar(), last.strftime("%a %j"))
print([str(d) for m in range(1, 13) if (d := date(2024, m, 13)).isoweekday() == 5])
