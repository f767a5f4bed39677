from abc import ABC, ABCMeta, abstractmethod
class Shape(ABC):
    @abstractmethod
    def area(self): return 0
    @property
    @abstractmethod
    def name(self): ...
    @classmethod
    @abstractmethod
    def unit(cls): ...
class Half(Shape):
    def __init__(self): pass
    name = "half"
    @classmethod
    def unit(cls): return cls()
class Square(Half):
    def area(self): return super().area() + 4
#---
Shape()
#=> raises TypeError: Can't instantiate abstract class Shape without an implementation for abstract methods 'area', 'name', 'unit'
Half()
#=> raises TypeError: Can't instantiate abstract class Half without an implementation for abstract method 'area'
Square.unit().area(), sorted(Shape.__abstractmethods__), Square.__abstractmethods__
#=> (4, ['area', 'name', 'unit'], frozenset())
type(Shape), Square.__mro__, isinstance(Square(), Shape), issubclass(int, Shape), isinstance(Square(), ABC)
#=> (<class 'abc.ABCMeta'>, (<class '__main__.Square'>, <class '__main__.Half'>, <class '__main__.Shape'>, <class 'abc.ABC'>, <class 'object'>), True, False, True)
@Half.register
class Other: pass
class Child(Other): pass
isinstance(Child(), Half), issubclass(Other, Shape), issubclass(Other, Square), Other.__mro__
#=> (True, True, False, (<class '__main__.Other'>, <class 'object'>))
Shape.register(tuple)
isinstance((), Shape), isinstance([], Shape)
#=> (True, False)
Square.register(Shape)
#=> raises RuntimeError: Refusing to create an inheritance cycle
Shape.register(1)
#=> raises TypeError: Can only register classes
issubclass(1, Shape)
#=> raises TypeError: issubclass() arg 1 must be a class
class Quacks(metaclass=ABCMeta):
    @classmethod
    def __subclasshook__(cls, other): return hasattr(other, "quack") or NotImplemented
class Duck:
    def quack(self): pass
isinstance(Duck(), Quacks), isinstance(1, Quacks)
#=> (True, False)
class Named(type):
    def __new__(mcs, name, bases, namespace):
        return super().__new__(mcs, name, bases, {**namespace, "label": name.lower()})
class Meta(ABCMeta, Named): pass
class Base(metaclass=Meta):
    @abstractmethod
    def f(self): ...
Base.label, Base.__abstractmethods__
#=> ('base', frozenset({'f'}))
class Plain:
    @abstractmethod
    def f(self): return 1
Plain().f()
#=> 1
