from collections import namedtuple
Point = namedtuple("Point", "x, y", defaults=[0])
#---
Point(1), Point(y=2, x=1), Point._make("ab"), Point._fields, Point._field_defaults, Point, Point.__doc__
#=> (Point(x=1, y=0), Point(x=1, y=2), Point(x='a', y='b'), ('x', 'y'), {'y': 0}, <class '__main__.Point'>, 'Point(x, y)')

p = Point(1, 2)
x, y = p
p.x + p[1], p == (1, 2), hash(p) == hash((1, 2)), p._asdict(), p._replace(y=5), p + (3,), "%s-%s" % p
#=> (3, True, True, {'x': 1, 'y': 2}, Point(x=1, y=5), (1, 2, 3), '1-2')

Point()
#=> raises TypeError: Point.__new__() missing 1 required positional argument: 'x'

Point(1, 2, 3)
#=> raises TypeError: Point.__new__() takes from 2 to 3 positional arguments but 4 were given

Point(1)._replace(z=1)
#=> raises TypeError: Got unexpected field names: ['z']

Point._make([1])
#=> raises TypeError: Expected 2 arguments, got 1

Point(1).x = 3
None
#=> raises AttributeError: can't set attribute

Point(1).z = 3
None
#=> raises AttributeError: 'Point' object has no attribute 'z' and no __dict__ for setting new attributes

class Vector(Point):
    __slots__ = ()
    def __new__(cls, x, y=9):
        return super().__new__(cls, x * 2, y)
    @property
    def total(self):
        return self.x + self.y
Vector(1), Vector(1).total, Vector(1)._replace(x=0)
#=> (Vector(x=2, y=9), 11, Vector(x=0, y=9))

match Point(1, 2):
    case Point(a, y=b):
        found = a, b
found
#=> (1, 2)

namedtuple("Row", ["a", "def", "a", "_b", "1"], rename=True)._fields
#=> ('a', '_1', '_2', '_3', '_4')

namedtuple("Row", "a class")
#=> raises ValueError: Type names and field names cannot be a keyword: 'class'

namedtuple("Row", "a a")
#=> raises ValueError: Encountered duplicate field name: 'a'

namedtuple("Row", "a", defaults=[1, 2])
#=> raises TypeError: Got more default values than field names

namedtuple("Empty", "")(), namedtuple("One", "self cls")(cls=1, self=2)._replace(self=3)
#=> (Empty(), One(self=3, cls=1))
