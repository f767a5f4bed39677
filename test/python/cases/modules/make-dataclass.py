from dataclasses import asdict, field, fields, make_dataclass
#---
P = make_dataclass("P", ["x", ("y", int, 2), ("z", list, field(default_factory=list))], namespace={"total": lambda p: p.x + p.y}, order=True)
P, P(1), P(1).total(), P(1) < P(2), asdict(P(0)), fields(P)[1].type
#=> (<class '__main__.P'>, P(x=1, y=2, z=[]), 3, True, {'x': 0, 'y': 2, 'z': []}, <class 'int'>)
A = make_dataclass("A", "a", frozen=True); B = make_dataclass("B", "b", bases=(A,), frozen=True, slots=True, module="shop")
B, B(1, 2), isinstance(B(1, 2), A)
#=> (<class 'shop.B'>, B(a=1, b=2), True)
make_dataclass("P", ["x", "x"])
#=> raises TypeError: Field name duplicated: 'x'
make_dataclass("P", ["for"])
#=> raises TypeError: Field names must not be keywords: 'for'
make_dataclass("P", ["a b"])
#=> raises TypeError: Field names must be valid identifiers: 'a b'
make_dataclass("P", [("a",)])
#=> raises TypeError: Invalid field: ('a',)
