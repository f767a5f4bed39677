from abc import ABC, abstractmethod
import math

class Shape(ABC):
    @abstractmethod
    def area(self): ...
    def __str__(self):
        return f"{self.__class__.__name__} of area {self.area():.2f}"

class Circle(Shape):
    def __init__(self, r): self.r = r
    def area(self): return math.pi * self.r ** 2

class Rect(Shape):
    def __init__(self, w, h): self.w, self.h = w, h
    def area(self): return self.w * self.h

class Square(Rect):
    def __init__(self, side): super(Square, self).__init__(side, side)

for s in sorted([Circle(1.5), Rect(2, 3), Square(2)], key=lambda s: s.area()):
    print(s, isinstance(s, Rect))
try:
    Shape()
except TypeError as e:
    print(e)
