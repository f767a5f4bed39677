class CycleError(ValueError):
    pass

def order(deps):
    done, active = [], []
    def visit(n):
        if n in active:
            raise CycleError(*active[active.index(n):], n)
        if n not in done:
            active.append(n)
            for d in deps.get(n, ()):
                visit(d)
            done.append(active.pop())
    for n in deps:
        visit(n)
    return done

print(order({"app": ["db", "ui"], "ui": ["core"], "db": ["core"]}))
try:
    order({"a": "b", "b": "c", "c": "a"})
except ValueError as e:
    print(repr(e), e)
