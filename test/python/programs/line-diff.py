from functools import cache

old = "a b c d f g".split()
new = "a c d e f h".split()

@cache
def diff(i=0, j=0):
    if i == len(old) or j == len(new):
        return tuple("-" + x for x in old[i:]) + tuple("+" + x for x in new[j:])
    if old[i] == new[j]:
        return (" " + old[i],) + diff(i + 1, j + 1)
    return min(("-" + old[i], *diff(i + 1, j)), ("+" + new[j], *diff(i, j + 1)), key=len)

print("\n".join(diff()))
print(diff.__name__, diff(5, 5))
