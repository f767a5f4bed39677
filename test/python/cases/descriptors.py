class Temperature:
    def __init__(self): self._degrees = 0
    @property
    def degrees(self):
        "In Celsius."
        return self._degrees
    @degrees.setter
    def degrees(self, value): self._degrees = max(value, -273)
    @degrees.deleter
    def degrees(self): self._degrees = None
    @property
    def kelvin(self): return self.degrees + 273
t = Temperature()
#---

t.degrees = -500
t.degrees, t.kelvin
#=> (-273, 0)

del t.degrees
t.degrees
#=> None

t.kelvin = 1
0
#=> raises AttributeError: property 'kelvin' of 'Temperature' object has no setter

del t.kelvin
0
#=> raises AttributeError: property 'kelvin' of 'Temperature' object has no deleter

t.__dict__["kelvin"] = "hidden"
t.kelvin
#=> 273

Temperature.degrees.__doc__, Temperature.kelvin.fset, Temperature.kelvin.fget(t), Temperature.kelvin.__get__(t), Temperature.kelvin.__name__
#=> ('In Celsius.', None, 273, 273, 'kelvin')

class Oven(Temperature):
    @Temperature.degrees.getter
    def degrees(self): return super().degrees + 1
oven = Oven()
oven.degrees = 5
oven.degrees, t.degrees
#=> (6, 0)

class A:
    x = property()
A().x
#=> raises AttributeError: property 'x' of 'A' object has no getter

class classproperty(property):
    def __get__(self, instance, owner): return self.fget(owner)
class A:
    @classproperty
    def name(cls): return cls.__name__
A.name, A().name
#=> ('A', 'A')

class tagged(property): pass
class A:
    @tagged
    def x(self): return self.y
    @x.setter
    def x(self, value): self.y = value
a = A()
a.x = 2
a.x, type(A.x)
#=> (2, <class '__main__.tagged'>)

class Positive:
    def __set_name__(self, owner, name): self.name = name
    def __set__(self, instance, value):
        if value <= 0: raise ValueError(f"{self.name} must be positive")
        instance.__dict__[self.name] = value
class lazy:
    def __init__(self, compute): self.compute = compute
    def __get__(self, instance, owner=None):
        if instance is None: return owner
        instance.__dict__[self.compute.__name__] = "cached"
        return self.compute(instance)
class Twice:
    def __call__(self, cls, x): return cls.__name__ * x
class Item:
    price = Positive()
    twice = classmethod(Twice())
    @lazy
    def total(self): return "computed"
item = Item()
#---

item.price = 3
item.price, vars(item)
#=> (3, {'price': 3})

item.price = 0
0
#=> raises ValueError: price must be positive

del item.price
0
#=> raises AttributeError: __delete__

item.total, item.total, Item.total, item.twice(2)
#=> ('computed', 'cached', <class '__main__.Item'>, 'ItemItem')

class Slim:
    __slots__ = ("x", "__secret")
    limit = 1
    def hide(self):
        self.__secret = 7
        return self._Slim__secret
class Open(Slim): pass
s = Slim()
#---

s.x = None
s.x, s.hide(), Slim.x, hasattr(s, "__dict__")
#=> (None, 7, <member 'x' of 'Slim' objects>, False)

s.x
#=> raises AttributeError: 'Slim' object has no attribute 'x'

s.y = 1
0
#=> raises AttributeError: 'Slim' object has no attribute 'y' and no __dict__ for setting new attributes

s.limit = 2
0
#=> raises AttributeError: 'Slim' object attribute 'limit' is read-only

s.x = 1
del s.x
del s.x
0
#=> raises AttributeError: x

o = Open()
o.x, o.y = 1, 2
o.x, vars(o)
#=> (1, {'y': 2})

class Still(Open):
    __slots__ = "z"
o = Still()
o.z = o.w = 1
vars(o)
#=> {'w': 1}

class Bad:
    __slots__ = ["x"]
    x = 1
0
#=> raises ValueError: 'x' in __slots__ conflicts with class variable
