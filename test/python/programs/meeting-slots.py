import datetime as dt

def at(text):
    return dt.datetime.fromisoformat("2024-03-10T" + text).replace(tzinfo=dt.timezone.utc)

busy = sorted((at(a), at(b)) for a, b in [("13:00", "14:30"), ("09:00", "10:00"), ("09:45", "11:15")])
merged = [list(busy[0])]
for start, end in busy[1:]:
    if start <= merged[-1][1]:
        merged[-1][1] = max(merged[-1][1], end)
    else:
        merged.append([start, end])
india = dt.timezone(dt.timedelta(hours=5, minutes=30))
for start, end in merged:
    print(start.astimezone(india).strftime("%I:%M %p %z"), end - start, (end - start) / dt.timedelta(hours=1))
print(sum((e - s for s, e in merged), dt.timedelta()).total_seconds())
