class Positive:
    def __set_name__(self, owner, name):
        self.name = name
    def __get__(self, obj, owner=None):
        return self if obj is None else obj.__dict__[self.name]
    def __set__(self, obj, value):
        if not value > 0:
            raise ValueError(f"{self.name} must be positive, not {value!r}")
        obj.__dict__[self.name] = value

class Line:
    qty = Positive()
    price = Positive()
    def __init__(self, qty, price):
        self.qty, self.price = qty, price
    @classmethod
    def parse(cls, text):
        return cls(*map(float, text.split("x")))

for text in ["2x3.5", "0x1", "1x", "4"]:
    try:
        print(Line.parse(text).__dict__)
    except (ValueError, TypeError) as e:
        print(e)
