from operator import itemgetter
from itertools import groupby

staff = [
    {"name": "Ann", "dept": "Eng", "pay": 120000},
    {"name": "Bob", "dept": "Ops", "pay": 64000.5},
    {"name": "Cy", "dept": "Eng", "pay": 98500},
    {"name": "Di", "dept": "Ops", "pay": 71250},
]
staff.sort(key=itemgetter("dept", "pay"))
for dept, people in groupby(staff, key=itemgetter("dept")):
    people = list(people)
    print(dept.center(24, "="))
    for p in people:
        print("{name:<10}{pay:>14,.2f}".format(**p))
    print("%-10s%14.1f" % ("mean", sum(p["pay"] for p in people) / len(people)))
