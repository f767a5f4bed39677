from dataclasses import dataclass, field, asdict, replace

@dataclass(order=True, frozen=True)
class Item:
    price: float
    name: str = "?"

@dataclass
class Cart:
    owner: str
    items: list[Item] = field(default_factory=list)
    total: float = field(init=False, repr=False)

    def __post_init__(self):
        self.total = sum(i.price for i in self.items)

pen = Item(1.25, "pen")
cart = Cart("Bo", sorted([Item(9.0, "ink"), pen, replace(pen, price=1)]))
print(cart, cart.total, Cart("x") == Cart("x"))
print(asdict(cart), len({pen, Item(1.25, "pen")}))
try:
    pen.price = 0
except Exception as e:
    print(type(e).__name__, e)
