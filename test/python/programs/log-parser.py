import re
from datetime import datetime

PATTERN = re.compile(r"""
    (?P<ip>\d+(?:\.\d+){3}) \s \[(?P<when>[^\]]+)\] \s   # client and time
    "(?P<verb>[A-Z]+) \s (?P<path>\S+)" \s (?P<status>\d{3})
""", re.VERBOSE)
LOG = ['10.0.0.1 [10/Oct/2023:13:55:36 +0200] "GET /a" 200', "garbage", '10.0.0.2 [11/Oct/2023:01:02:03 +0000] "PUT /b" 503']
times = []
for line in LOG:
    if (m := PATTERN.match(line)) is None:
        print("skip", repr(line))
        continue
    times.append(datetime.strptime(m["when"], "%d/%b/%Y:%H:%M:%S %z"))
    print(m.groupdict(), m.span("path"), times[-1].isoformat())
print(times[1] - times[0])
