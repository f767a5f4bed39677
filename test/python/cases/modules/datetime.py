from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
d = datetime(2024, 2, 29, 13, 5, 9, 120)
india = timezone(timedelta(hours=5, minutes=30), "IST")
#---

d, d.date(), d.time(), str(d), datetime(1, 1, 1), time(1, fold=1, tzinfo=UTC), d.replace(fold=1, tzinfo=india)
#=> (datetime.datetime(2024, 2, 29, 13, 5, 9, 120), datetime.date(2024, 2, 29), datetime.time(13, 5, 9, 120), '2024-02-29 13:05:09.000120', datetime.datetime(1, 1, 1, 0, 0), datetime.time(1, 0, tzinfo=datetime.timezone.utc, fold=1), datetime.datetime(2024, 2, 29, 13, 5, 9, 120, fold=1, tzinfo=datetime.timezone(datetime.timedelta(seconds=19800), 'IST')))

d.isoformat(" ", "milliseconds"), d.replace(tzinfo=india).isoformat(timespec="hours"), str(date(33, 4, 5)), d.ctime()
#=> ('2024-02-29 13:05:09.000', '2024-02-29T13+05:30', '0033-04-05', 'Thu Feb 29 13:05:09 2024')

d.weekday(), d.isoweekday(), d.toordinal(), date(2021, 1, 3).isocalendar(), date(2024, 12, 30).isocalendar().year
#=> (3, 4, 738945, datetime.IsoCalendarDate(year=2020, week=53, weekday=7), 2025)

d.timetuple(), d.replace(tzinfo=india).utctimetuple()[:5], d.timetuple().tm_yday
#=> (time.struct_time(tm_year=2024, tm_mon=2, tm_mday=29, tm_hour=13, tm_min=5, tm_sec=9, tm_wday=3, tm_yday=60, tm_isdst=-1), (2024, 2, 29, 7, 35), 60)

date.fromordinal(738000), datetime.fromisocalendar(2020, 53, 7), datetime.combine(d, time(1, 2), UTC), date.max, time.max
#=> (datetime.date(2021, 7, 29), datetime.datetime(2021, 1, 3, 0, 0), datetime.datetime(2024, 2, 29, 1, 2, tzinfo=datetime.timezone.utc), datetime.date(9999, 12, 31), datetime.time(23, 59, 59, 999999))

d + timedelta(days=366), timedelta(hours=11) + d, d - timedelta(microseconds=121), d - datetime.min, d.date() - timedelta(hours=1)
#=> (datetime.datetime(2025, 3, 1, 13, 5, 9, 120), datetime.datetime(2024, 3, 1, 0, 5, 9, 120), datetime.datetime(2024, 2, 29, 13, 5, 8, 999999), datetime.timedelta(days=738944, seconds=47109, microseconds=120), datetime.date(2024, 2, 29))

date(2024, 3, 1) - date(2023, 3, 1), d.replace(tzinfo=india) - d.replace(tzinfo=UTC)
#=> (datetime.timedelta(days=366), datetime.timedelta(days=-1, seconds=66600))

date.max + timedelta(1)
#=> raises OverflowError: date value out of range

date(2023, 2, 29)
#=> raises ValueError: day 29 must be in range 1..28 for month 2 in year 2023

date(2023, 13, 1)
#=> raises ValueError: month must be in 1..12, not 13

date(0, 1, 1)
#=> raises ValueError: year must be in 1..9999, not 0

time(24)
#=> raises ValueError: hour must be in 0..23, not 24

time(fold=2)
#=> raises ValueError: fold must be either 0 or 1, not 2

date(2020.0, 1, 1)
#=> raises TypeError: 'float' object cannot be interpreted as an integer

datetime(2020, 1, 1, tzinfo="UTC")
#=> raises TypeError: tzinfo argument must be None or of a tzinfo subclass, not type 'str'

d.replace(year=2023)
#=> raises ValueError: day 29 must be in range 1..28 for month 2 in year 2023

d == d.date(), d == d.replace(tzinfo=UTC), d.replace(tzinfo=UTC) == d.replace(tzinfo=UTC).astimezone(india), d != 1, time(1) < time(2)
#=> (False, False, True, True, True)

d < d.replace(tzinfo=UTC)
#=> raises TypeError: can't compare offset-naive and offset-aware datetimes

d - d.replace(tzinfo=UTC)
#=> raises TypeError: can't subtract offset-naive and offset-aware datetimes

d.date() < d
#=> raises TypeError

d - d.date()
#=> raises TypeError

len({d, d.replace(fold=1), d.date(), date(2024, 2, 29), d.replace(tzinfo=UTC), d.replace(tzinfo=UTC).astimezone(india)})
#=> 3

sorted([date(2024, 1, 2), date(2023, 5, 6)]), max(d, datetime.min), bool(time()), bool(timedelta()), isinstance(d, date), date
#=> ([datetime.date(2023, 5, 6), datetime.date(2024, 1, 2)], datetime.datetime(2024, 2, 29, 13, 5, 9, 120), True, False, True, <class 'datetime.date'>)

timedelta(weeks=1.5, hours=-0.25), timedelta(microseconds=0.5), timedelta(microseconds=1.5), timedelta(microseconds=-2.5), timedelta.min
#=> (datetime.timedelta(days=10, seconds=42300), datetime.timedelta(0), datetime.timedelta(microseconds=2), datetime.timedelta(days=-1, seconds=86399, microseconds=999998), datetime.timedelta(days=-999999999))

[str(t) for t in (timedelta(1), timedelta(-1, 5), timedelta(2, 3600, 7), timedelta())], timedelta(1, 1, 1).total_seconds()
#=> (['1 day, 0:00:00', '-1 day, 0:00:05', '2 days, 1:00:00.000007', '0:00:00'], 86401.000001)

t = timedelta(hours=7)
t * 2.5, 3 * t, t / 11, t / -0.3, t // 11, t / timedelta(hours=2), divmod(-t, timedelta(hours=2)), abs(-t), sum([t, t], timedelta())
#=> (datetime.timedelta(seconds=63000), datetime.timedelta(seconds=75600), datetime.timedelta(seconds=2290, microseconds=909091), datetime.timedelta(days=-1, seconds=2400), datetime.timedelta(seconds=2290, microseconds=909090), 3.5, (-4, datetime.timedelta(seconds=3600)), datetime.timedelta(seconds=25200), datetime.timedelta(seconds=50400))

timedelta(1) / 0
#=> raises ZeroDivisionError

timedelta(10**9)
#=> raises OverflowError: days=1000000000; must have magnitude <= 999999999

timedelta(days="1")
#=> raises TypeError: unsupported type for timedelta days component: str

d.replace(tzinfo=india).timestamp(), datetime.fromtimestamp(1e9 + 0.5, india), datetime.fromtimestamp(-0.0000015, UTC), datetime.utcfromtimestamp(86400)
#=> (1709192109.00012, datetime.datetime(2001, 9, 9, 7, 16, 40, 500000, tzinfo=datetime.timezone(datetime.timedelta(seconds=19800), 'IST')), datetime.datetime(1969, 12, 31, 23, 59, 59, 999998, tzinfo=datetime.timezone.utc), datetime.datetime(1970, 1, 2, 0, 0))

datetime.fromtimestamp(1.7e12, UTC)
#=> raises ValueError: year must be in 1..9999, not 55840

UTC, india, str(timezone(-timedelta(hours=3, seconds=1))), timezone(timedelta()) is UTC, india == timezone(india.utcoffset(None)), india.dst(d)
#=> (datetime.timezone.utc, datetime.timezone(datetime.timedelta(seconds=19800), 'IST'), 'UTC-03:00:01', True, True, None)

timezone(timedelta(1))
#=> raises ValueError: offset must be a timedelta strictly between -timedelta(hours=24) and timedelta(hours=24), not datetime.timedelta(days=1)

d.strftime("%a %A %b %B %d %e %H %I %p %M %S %f %j %U %W %V %G %y %Y %%|%z|%Z|%c|%x %X %D %F %T")
#=> 'Thu Thursday Feb February 29 29 13 01 PM 05 09 000120 060 08 09 09 2024 24 2024 %|||Thu Feb 29 13:05:09 2024|02/29/24 13:05:09 02/29/24 2024-02-29 13:05:09'

f"{d:%-d/%-m %-I}", f"{d.date()}", f"{d.replace(tzinfo=india):%z %:z %Z}", "{:%H:%M}".format(time(9, 5)), date(2024, 1, 2).strftime("%H %d")
#=> ('29/2 1', '2024-02-29', '+0530 +05:30 IST', '09:05', '00 02')

[datetime.fromisoformat(s) for s in ("2024-02-29", "20240229T1305", "2024-02-29 13:05:09,1234567Z", "2024-W09-4T13-05:30", "2024-12-31T24:00")]
#=> [datetime.datetime(2024, 2, 29, 0, 0), datetime.datetime(2024, 2, 29, 13, 5), datetime.datetime(2024, 2, 29, 13, 5, 9, 123456, tzinfo=datetime.timezone.utc), datetime.datetime(2024, 2, 29, 13, 0, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=66600))), datetime.datetime(2025, 1, 1, 0, 0)]

date.fromisoformat("2024W094"), time.fromisoformat("T04:23:01.5+04"), datetime.fromisoformat(d.isoformat()) == d
#=> (datetime.date(2024, 2, 29), datetime.time(4, 23, 1, 500000, tzinfo=datetime.timezone(datetime.timedelta(seconds=14400))), True)

date.fromisoformat("2024-2-9")
#=> raises ValueError: Invalid isoformat string: '2024-2-9'

datetime.fromisoformat("2024-02-30T00:00")
#=> raises ValueError: day 30 must be in range 1..29 for month 2 in year 2024

date.fromisocalendar(2021, 53, 1)
#=> raises ValueError: Invalid week: 53

datetime.strptime("5 march  24, 12:07 am", "%d %B %y, %I:%M %p"), datetime.strptime("2024131", "%Y%m%d"), date.strptime("2024 60", "%Y %j")
#=> (datetime.datetime(2024, 3, 5, 0, 7), datetime.datetime(2024, 1, 31, 0, 0), datetime.date(2024, 2, 29))

datetime.strptime("2024-01-02T03:04:05.6+0530", "%Y-%m-%dT%H:%M:%S.%f%z"), datetime.strptime("Tue, 02 Jan 2024 GMT", "%a, %d %b %Y %Z"), time.strptime("(3)", "(%H)")
#=> (datetime.datetime(2024, 1, 2, 3, 4, 5, 600000, tzinfo=datetime.timezone(datetime.timedelta(seconds=19800))), datetime.datetime(2024, 1, 2, 0, 0), datetime.time(3, 0))

datetime.strptime("2024 0 0", "%Y %U %w"), datetime.strptime("2023 10 Mon", "%Y %W %a"), datetime.strptime("2020 53 7", "%G %V %u"), datetime.strptime(d.ctime(), "%c")
#=> (datetime.datetime(2023, 12, 31, 0, 0), datetime.datetime(2023, 3, 6, 0, 0), datetime.datetime(2021, 1, 3, 0, 0), datetime.datetime(2024, 2, 29, 13, 5, 9))

datetime.strptime("2024/01", "%Y-%m")
#=> raises ValueError: time data '2024/01' does not match format '%Y-%m'

datetime.strptime("2024-01-02 x", "%Y-%m-%d")
#=> raises ValueError: unconverted data remains:  x

datetime.strptime("2023-02-30", "%Y-%m-%d")
#=> raises ValueError: day 30 must be in range 1..28 for month 2 in year 2023

datetime.strptime("1", "%Q")
#=> raises ValueError: 'Q' is a bad directive in format '%Q'

class Day(date):
    def tomorrow(self):
        return self + timedelta(1)
Day(2024, 1, 31).tomorrow(), Day.fromisoformat("2024-01-02").replace(day=9), Day(2024, 1, 1) == date(2024, 1, 1), f"{Day(2024, 1, 1):%b}"
#=> (Day(2024, 2, 1), Day(2024, 1, 9), True, 'Jan')

class Summer(tzinfo):
    def dst(self, dt):
        return timedelta(hours=4 <= dt.month < 10)
    def utcoffset(self, dt):
        return timedelta(hours=1) + self.dst(dt)
[str(datetime(2024, month, 1, tzinfo=UTC).astimezone(Summer())) for month in (1, 7)]
#=> ['2024-01-01 01:00:00+01:00', '2024-07-01 02:00:00+02:00']

class Bare(tzinfo):
    pass
d.replace(tzinfo=Bare()).utcoffset()
#=> raises NotImplementedError

abs(datetime.now(UTC) - datetime.now().astimezone()) < timedelta(minutes=1), type(date.today()), type(datetime.today())
#=> (True, <class 'datetime.date'>, <class 'datetime.datetime'>)

datetime.fromisoformat("2024-01-02 03:04:05 +0100")
#=> datetime.datetime(2024, 1, 2, 3, 4, 5, tzinfo=datetime.timezone(datetime.timedelta(seconds=3600)))

import copy
copy.deepcopy([d, d.date(), d.time(), timedelta(1), india]), copy.copy(d), copy.replace(d, day=1)
#=> ([datetime.datetime(2024, 2, 29, 13, 5, 9, 120), datetime.date(2024, 2, 29), datetime.time(13, 5, 9, 120), datetime.timedelta(days=1), datetime.timezone(datetime.timedelta(seconds=19800), 'IST')], datetime.datetime(2024, 2, 29, 13, 5, 9, 120), datetime.datetime(2024, 2, 1, 13, 5, 9, 120))
