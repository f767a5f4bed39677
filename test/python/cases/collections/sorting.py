[sorted([3, 1.5, 2.0, True]), sorted("banana"), sorted({2: 0, 1: 0}, reverse=True), sorted([])]
#=> [[True, 1.5, 2.0, 3], ['a', 'a', 'a', 'b', 'n', 'n'], [2, 1], []]

sorted(["\uff5e", "😀", "a", "B"])
#=> ['B', 'a', '～', '😀']

sorted([(2, "a"), (1, "b"), (1, "a"), ()])
#=> [(), (1, 'a'), (1, 'b'), (2, 'a')]

sorted(["bb", "a", "cc", "d"], key=len, reverse=True)
#=> ['bb', 'cc', 'a', 'd']

sorted(range(200), key=lambda n: n % 3)[60:75]
#=> [180, 183, 186, 189, 192, 195, 198, 1, 4, 7, 10, 13, 16, 19, 22]

sorted(range(200), key=lambda n: n % 3, reverse=True)[60:75]
#=> [182, 185, 188, 191, 194, 197, 1, 4, 7, 10, 13, 16, 19, 22, 25]

sorted([3, 3.0, 2, 2.0, 1.0, True, 4])
#=> [1.0, True, 2, 2.0, 3, 3.0, 4]

sorted([3, float("nan"), 1, 2, float("nan"), 0])
#=> [3, nan, 1, 2, nan, 0]

sorted([1, "a"])
#=> raises TypeError: '<' not supported between instances of 'str' and 'int'

sorted([None, None])
#=> raises TypeError: '<' not supported between instances of 'NoneType' and 'NoneType'

sorted([{}, {}])
#=> raises TypeError: '<' not supported between instances of 'dict' and 'dict'

sorted([1], None)
#=> raises TypeError

calls = []
sorted([3, 1, 2], key=lambda n: calls.append(n) or n)
calls
#=> [3, 1, 2]

class OnlyLess:
    def __init__(self, n): self.n = n
    def __lt__(self, other): return self.n < other.n
[item.n for item in sorted(map(OnlyLess, [2, 3, 1]), reverse=True)]
#=> [3, 2, 1]

x = [2, 1]
x.sort(key=lambda n: x.append(n) or n)
#=> raises ValueError: list modified during sort

x = [2, 0, 1]
try: x.sort(key=lambda n: 1 / n)
except ZeroDivisionError: pass
x
#=> [2, 0, 1]
