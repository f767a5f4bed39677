/**
 * Programs that use CPython's modules, with a blank line between them. The last line of each is compared with
 * CPython's. `_heapq` and `_bisect` are named so because phml has a `heapq` and a `bisect` of its own.
 */
export const programs = String.raw`
from decimal import Decimal, ROUND_HALF_UP
Decimal('2.675').quantize(Decimal('0.01'), rounding=ROUND_HALF_UP), f'{Decimal("1234.5"):>12,.2f}', str(Decimal(1) / 3)

from fractions import Fraction as F
x = F(3, 4)
x += 1
[x + 1, 1 + x, 2 - x, x * 2.0, 2.0 * x, 1 / x, 7 // x, 7 % x, x ** 2, 2 ** F(2), -x, +x, abs(-x), divmod(7, x)]

from decimal import Decimal as D
x = D('2.5')
int(x), float(D(2)), round(x), round(x, 0), sum([x, 1]), sorted([3, x, 1.5]), bool(D(0)), 2 < x, x == 2.5, x != 'a', max(x, 1)

from decimal import Decimal as D
from fractions import Fraction as F
d = {1: 'a', 2: 'b', 0.5: 'c', -2 ** 70: 'd', 2 ** 40: 'e', (1, 2): 'f'}
d[F(1)], d[D(2)], d[D('0.50')], d[F(1, 2)], d[D(-2 ** 70)], d[F(2 ** 40)], d[F(1), D(2)], len({D('0.1'), F(1, 10), 0.1})

from decimal import Decimal
Decimal(1) + 1.5

from decimal import Decimal
Decimal(1).nothing

import decimal
decimal.nothing

import no_such_module.inner
1

import decimal, numbers
x = decimal.Decimal(1)
type(x).__name__, type(x), type(x) is decimal.Decimal, isinstance(x, (int, decimal.Decimal)), isinstance(2.0, numbers.Integral), isinstance(2, numbers.Integral), issubclass(int, numbers.Real)

import decimal
try:
    decimal.Decimal('x')
except decimal.InvalidOperation as error:
    caught = error
caught, isinstance(caught, ArithmeticError), caught.args

import decimal
with decimal.localcontext() as context:
    context.prec = 3
    third = decimal.Decimal(1) / 3
third, decimal.getcontext().prec

import statistics
try:
    statistics.mean([])
except ValueError as error:
    message = str(error)
message, statistics.mean([1, 3]), statistics.mean([1.0, 3]), statistics.median(n * n for n in range(4)), statistics.NormalDist(1, 2).mean

import calendar
calendar.monthrange(2024, 2), calendar.month_name[1:3], len(calendar.day_abbr), calendar.monthcalendar(2024, 2)[0], calendar.MONDAY + 1, 'abc'[calendar.TUESDAY], list(calendar.Day)[:2], calendar.Month['MAY']

import difflib
matcher = difflib.SequenceMatcher(lambda c: c == ' ', 'a bcd', 'a bxd')
match = matcher.find_longest_match()
a, b, size = match
list(difflib.unified_diff(['a', 'b'], ['a', 'c'], lineterm='')), match, match.size, match == (0, 0, 2), {(0, 0, 2): 1}[match], isinstance(match, tuple), [0] + matcher.get_opcodes()

import hashlib, base64, uuid, unicodedata
hashlib.sha256('é'.encode()).hexdigest(), hashlib.md5(b'').digest(), base64.b64encode(bytes(range(250, 256))), uuid.uuid5(uuid.NAMESPACE_DNS, 'a').int, unicodedata.name('😀')

import os.path
from os.path import splitext
os.path.join('a', 'b'), splitext('a.txt'), os.path.__name__

import os
os.stat('/no/such/file')

from xml.etree import ElementTree
root = ElementTree.fromstring('<a><b x="1"/>t</a>')
root[0].attrib['y'] = '2'
root[0].attrib.pop('x')
ElementTree.SubElement(root, 'c', {'k': 'v'}).text = 'é'
ElementTree.tostring(root, encoding='unicode'), [child.tag for child in root], dict(root[0].attrib), {**root[1].attrib}

from types import SimpleNamespace
values = [2, 2.0, -0.0, 0.1, 1e300, float('inf'), float('nan'), -2 ** 80, True, None, 'a\0\ud800😀', b'\xff', (), (1, [2.0]), {1: {2}}, frozenset([1]), range(1, 9, 2), slice(1, None), ..., int, ValueError('x')]
import pickle, pprint
pickle.loads(pickle.dumps(values)), pprint.pformat(values[:16], width=40), SimpleNamespace(v=values).v is values

import _heapq as heapq, _bisect as bisect
heap = [5, 1, 3]
heapq.heapify(heap)
heapq.heappush(heap, 0.0)
bisect.insort(rows := [[1], [3]], [2])
heap, rows, bisect.bisect_left(['a', 'bb'], 2, key=len)

import argparse
parser = argparse.ArgumentParser()
parser.add_argument('n', nargs='*', type=int)
space = parser.parse_args(['3', '1'])
space.n.append(2)
space.n.insert(0, 9)
space.n.sort()
space.n += [7]
del space.n[1]
space, type(space.n) is list, space.n is space.n, space.n[-1], space.n[::-1], space.n.pop(0), 3 in space.n

import difflib
matcher = difflib.SequenceMatcher(lambda c: c == ' ', '', 'a b')
matcher.bjunk.add('x')
matcher.bjunk.discard(' ')
matcher.bjunk, matcher.bjunk | {'x'}, len(matcher.bjunk), type(matcher.bjunk) is set

import shelve
store = {}
shelf = shelve.Shelf(store)
shelf['a'] = 1
store[b'b'] = store[b'a']
list(store), shelf['b']

import _heapq as heapq, statistics
class Job:
    def __init__(self, rank): self.rank = rank
    def __lt__(self, other): return self.rank < other.rank
jobs = [Job(2), Job(1)]
first = jobs[1]
heapq.heapify(jobs)
jobs[0] is first, statistics.median_high(iter(jobs)).rank

import _bisect
class Refused(ValueError): pass
def key(item): raise problem
problem = Refused('no')
try:
    _bisect.bisect_left([1], 0, key=key)
except Refused as error:
    same = error is problem
same

import unittest
class Refused(Exception): pass
class Very(Refused): pass
with unittest.TestCase().assertRaises(KeyError) as missing:
    {}[1]
with unittest.TestCase().assertRaises((Refused, ZeroDivisionError)) as refused:
    raise Very(2)
missing.exception, refused.exception

import argparse, copy
space = argparse.Namespace(a=[1])
shallow, deep = copy.copy(space), copy.deepcopy([space])
space.a.append(2)
shallow, deep, vars(space), 'a' in dir(space)

import csv, io
class Sink:
    lines = []
    def write(self, line): self.lines.append(line)
csv.writer(Sink()).writerows([[1, 2.0], ('a,b', None)])
Sink.lines, list(csv.DictReader(io.StringIO('a,b\n1,2')))

from http import HTTPStatus
from pathlib import PurePosixPath
class Name(str): pass
HTTPStatus(404), HTTPStatus.OK is HTTPStatus(200), {200: 'ok'}[HTTPStatus.OK], '%d' % HTTPStatus.OK, 'a' / PurePosixPath(Name('b')) / 'c'

import calendar, email.utils, pickle
from datetime import date, datetime, time, timedelta, timezone
moments = [date(2024, 2, 29), time(1, 2, fold=1), timedelta(-1, 2, 3), datetime(2024, 1, 2, tzinfo=timezone(timedelta(hours=1), 'X')), timezone.utc]
parsed = email.utils.parsedate_to_datetime('Tue, 02 Jan 2024 03:04:05 +0130')
pickle.loads(pickle.dumps(moments)), parsed, type(parsed) is datetime, email.utils.format_datetime(moments[3]), next(calendar.Calendar().itermonthdates(2024, 2)) < moments[0]

import collections, pprint, statistics, types
Point = collections.namedtuple('Point', 'x y')
counts = collections.Counter('aab')
groups = collections.defaultdict(list, a=[1])
point = Point(1, 2.0)
types.SimpleNamespace(point=point, counts=counts, groups=groups), statistics.fmean(point), statistics.mean(collections.deque([1, 2])), types.MappingProxyType(groups)['b'], types.MappingProxyType(counts)['z'], groups

import tomllib
data = tomllib.loads('a = [1, 2.0]\nb = 2020-01-02T03:04:05Z\n[c]\nd = 1')
data['a'].append(1)
data

import cmath, time
z = cmath.sqrt(-4)
z, isinstance(z, complex), {-4: 1}[z * z], abs(z), time.gmtime(0)[:3], time.gmtime(0).tm_year

import pprint
loop = [1]
loop.append(loop)
pprint.isrecursive(loop)
`
  .trim()
  .split('\n\n');
