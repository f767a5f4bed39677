import calendar
from datetime import date, datetime
#---
calendar.monthcalendar(2024, 2)
#=> [[0, 0, 0, 1, 2, 3, 4], [5, 6, 7, 8, 9, 10, 11], [12, 13, 14, 15, 16, 17, 18], [19, 20, 21, 22, 23, 24, 25], [26, 27, 28, 29, 0, 0, 0]]
calendar.month_name[3], calendar.month_abbr[12], calendar.day_name[0], calendar.day_abbr[-1], calendar.month_name[0]
#=> ('March', 'Dec', 'Monday', 'Sun', '')
list(calendar.day_abbr), calendar.month_name[1:4], len(calendar.month_name), "May" in calendar.month_name
#=> (['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'], ['January', 'February', 'March'], 13, True)
[(number, name) for number, name in enumerate(calendar.month_abbr) if number][:2], list(reversed(calendar.day_abbr))[0]
#=> ([(1, 'Jan'), (2, 'Feb')], 'Sun')
list(calendar.month_name).index("March"), calendar.day_name[date(2024, 2, 29).weekday()]
#=> (3, 'Thursday')
calendar.month_name[13]
#=> raises IndexError: list index out of range
calendar.monthrange(2024, 2), calendar.monthrange(1900, 2), calendar.weekday(2024, 12, 25)
#=> ((calendar.THURSDAY, 29), (calendar.THURSDAY, 28), calendar.WEDNESDAY)
first, days = calendar.monthrange(2024, 9)
[""] * first + list(range(1, days + 1))[:2], f"{first} {first:02d} {first.name}", calendar.day_name[first], (first + 1) % 7
#=> (['', '', '', '', '', '', 1, 2], '6 06 SUNDAY', 'Sunday', 0)
date(2024, 2, calendar.monthrange(2024, 2)[1]), calendar.mdays[2]
#=> (datetime.date(2024, 2, 29), 28)
calendar.isleap(2024), calendar.isleap(1900), calendar.leapdays(1896, 2024), calendar.leapdays(2024, -3)
#=> (True, False, 31, -491)
calendar.Calendar(firstweekday=6).monthdayscalendar(2026, 2)
#=> [[1, 2, 3, 4, 5, 6, 7], [8, 9, 10, 11, 12, 13, 14], [15, 16, 17, 18, 19, 20, 21], [22, 23, 24, 25, 26, 27, 28]]
calendar.Calendar(calendar.SUNDAY).monthdatescalendar(2024, 12)[-1][-1]
#=> datetime.date(2025, 1, 4)
[calendar.day_abbr[day] for day in calendar.Calendar(6).iterweekdays()]
#=> ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat']
[day.day for day in calendar.Calendar().itermonthdates(2024, 3) if day.month != 3]
#=> [26, 27, 28, 29]
calendar.Calendar().monthdays2calendar(2024, 3)[0], next(calendar.Calendar().itermonthdays4(2024, 3))
#=> ([(0, 0), (0, 1), (0, 2), (0, 3), (1, 4), (2, 5), (3, 6)], (2024, 2, 26, 0))
[len(row) for row in calendar.Calendar().yeardayscalendar(2024, 5)], calendar.Calendar().yeardatescalendar(2024)[3][2][0][0]
#=> ([5, 5, 2], datetime.date(2024, 11, 25))
[week[calendar.FRIDAY] for week in calendar.monthcalendar(2024, 11) if week[calendar.FRIDAY]][-1]
#=> 29
calendar.Month(3), calendar.Month.MAY.name.title(), calendar.Day["MONDAY"], list(calendar.Day)[5:], calendar.JULY == 7, calendar.Day
#=> (calendar.MARCH, 'May', calendar.MONDAY, [calendar.SATURDAY, calendar.SUNDAY], True, <enum 'Day'>)
calendar.timegm(datetime(2024, 2, 29, 12, 30).timetuple()), calendar.timegm((1970, 1, 40, 0, 0, 0.5))
#=> (1709209800, 3369600.5)
calendar.weekheader(2), calendar.weekheader(10), calendar.firstweekday()
#=> ('Mo Tu We Th Fr Sa Su', '  Monday    Tuesday   Wednesday   Thursday    Friday    Saturday    Sunday  ', 0)
calendar.month(2024, 2)
#=> '   February 2024\nMo Tu We Th Fr Sa Su\n          1  2  3  4\n 5  6  7  8  9 10 11\n12 13 14 15 16 17 18\n19 20 21 22 23 24 25\n26 27 28 29\n'
calendar.TextCalendar(6).formatmonth(2024, 2, 4, 2)
#=> '          February 2024\n\nSun  Mon  Tue  Wed  Thu  Fri  Sat\n\n                      1    2    3\n\n  4    5    6    7    8    9   10\n\n 11   12   13   14   15   16   17\n\n 18   19   20   21   22   23   24\n\n 25   26   27   28   29\n\n'
calendar.HTMLCalendar().formatmonth(2021, 2)
#=> '<table border="0" cellpadding="0" cellspacing="0" class="month">\n<tr><th colspan="7" class="month">February 2021</th></tr>\n<tr><th class="mon">Mon</th><th class="tue">Tue</th><th class="wed">Wed</th><th class="thu">Thu</th><th class="fri">Fri</th><th class="sat">Sat</th><th class="sun">Sun</th></tr>\n<tr><td class="mon">1</td><td class="tue">2</td><td class="wed">3</td><td class="thu">4</td><td class="fri">5</td><td class="sat">6</td><td class="sun">7</td></tr>\n<tr><td class="mon">8</td><td class="tue">9</td><td class="wed">10</td><td class="thu">11</td><td class="fri">12</td><td class="sat">13</td><td class="sun">14</td></tr>\n<tr><td class="mon">15</td><td class="tue">16</td><td class="wed">17</td><td class="thu">18</td><td class="fri">19</td><td class="sat">20</td><td class="sun">21</td></tr>\n<tr><td class="mon">22</td><td class="tue">23</td><td class="wed">24</td><td class="thu">25</td><td class="fri">26</td><td class="sat">27</td><td class="sun">28</td></tr>\n</table>\n'
class Diary(calendar.HTMLCalendar):
    cssclass_month = "diary"
    def __init__(self, busy):
        super().__init__(calendar.SUNDAY)
        self.busy = busy
    def formatday(self, day, weekday):
        return f"<td><b>{day}</b></td>" if day in self.busy else super().formatday(day, weekday)
    def formatweekheader(self):
        return ""
Diary({2}).formatmonth(2024, 2, withyear=False)[:330]
#=> '<table border="0" cellpadding="0" cellspacing="0" class="diary">\n<tr><th colspan="7" class="month">February</th></tr>\n\n<tr><td class="noday">&nbsp;</td><td class="noday">&nbsp;</td><td class="noday">&nbsp;</td><td class="noday">&nbsp;</td><td class="thu">1</td><td><b>2</b></td><td class="sat">3</td></tr>\n<tr><td class="sun">4</t'
grid = calendar.HTMLCalendar()
grid.cssclasses[5] = "weekend"
grid.formatday(3, 5), [name + " x" for name in calendar.HTMLCalendar.cssclasses][0]
#=> ('<td class="weekend">3</td>', 'mon x')
grid = calendar.Calendar()
grid.setfirstweekday(13)
before = grid.firstweekday
grid.firstweekday = 2
before, grid.getfirstweekday(), grid.monthdayscalendar(2024, 2)[0]
#=> (6, 2, [0, 1, 2, 3, 4, 5, 6])
calendar.monthcalendar(2024, 13)
#=> raises IllegalMonthError: bad month number 13; must be 1-12
calendar.month(2024, 0)
#=> raises IllegalMonthError: bad month number 0; must be 1-12
try:
    calendar.monthrange(2024, 0)
except ValueError as error:
    caught = error.month, isinstance(error, calendar.IllegalMonthError)
caught
#=> (0, True)
calendar.monthcalendar("2024", "2")
#=> raises TypeError
calendar.monthcalendar(2024, None)
#=> raises TypeError
calendar.weekday(2023, 2, 29)
#=> raises ValueError: day 29 must be in range 1..28 for month 2 in year 2023
calendar.monthrange(0, 2), calendar.monthrange(12345, 2), calendar.weekday(-1, 1, 1)
#=> ((calendar.TUESDAY, 29), (calendar.THURSDAY, 28), calendar.FRIDAY)
calendar.Calendar().monthdatescalendar(9999, 12)
#=> raises ValueError: year must be in 1..9999, not 10000
