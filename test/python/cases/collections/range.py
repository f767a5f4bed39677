[range(3), range(1, 9, 2), list(range(5, 0, -2)), list(range(2, 2)), bool(range(0)), len(range(0, 10, 3))]
#=> [range(0, 3), range(1, 9, 2), [5, 3, 1], [], False, 4]

range(1, 2, 0)
#=> raises ValueError: range() arg 3 must not be zero

range(1.0)
#=> raises TypeError: 'float' object cannot be interpreted as an integer

r = range(10**12)
[r[-1], 10**11 in r, r.index(77), r[5::10**11], next(reversed(r))]
#=> [999999999999, True, 77, range(5, 1000000000000, 100000000000), 999999999999]

r = range(-10**30, 10**30, 7)
[r[10**20], r[-1], r[::-10**25], 6 in r, r.count(-10**30 + 7)]
#=> [-999999999300000000000000000000, 999999999999999999999999999998, range(999999999999999999999999999998, -1000000000000000000000000000007, -70000000000000000000000000), True, 1]

list(range(2**53 - 2, 2**53 + 2))
#=> [9007199254740990, 9007199254740991, 9007199254740992, 9007199254740993]

len(range(10**30))
#=> raises OverflowError: Python int too large to convert to C ssize_t

range(3)[3]
#=> raises IndexError: range object index out of range

range(3)["a"]
#=> raises TypeError: range indices must be integers or slices, not str

[1.0 in range(3), 1.5 in range(3), "1" in range(3), True in range(3), None in range(3)]
#=> [True, False, False, True, False]

range(3).index(5)
#=> raises ValueError: range.index(x): x not in range

[range(0) == range(5, 2), range(1, 2, 5) == range(1, 3, 9), range(3) == [0, 1, 2], range(3) != range(4)]
#=> [True, True, False, True]

{range(0, 3): "found"}[range(3)]
#=> 'found'

range(2) < range(3)
#=> raises TypeError: '<' not supported between instances of 'range' and 'range'

r = range(1, 9, 2)
(r.start, r.stop, r.step, list(reversed(r)), r[::-1], r[9:])
#=> (1, 9, 2, [7, 5, 3, 1], range(7, -1, -2), range(9, 9, 2))

[slice(3), slice(1, 2), slice(1, None, "x").step, slice(None, None, -1).indices(4), slice(-10**30, 2).indices(10**20)]
#=> [slice(None, 3, None), slice(1, 2, None), 'x', (3, -1, -1), (0, 2, 1)]

slice(1).indices(-1)
#=> raises ValueError: length should not be negative

[slice(1, 2) == slice(1, 2, None), slice(1, 2) < slice(1, 3), {slice(1, 2): "found"}[slice(1, 2)]]
#=> [True, True, 'found']
