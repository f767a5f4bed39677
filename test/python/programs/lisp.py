from collections import ChainMap
import operator as op

def read(tokens):
    t = tokens.pop(0)
    if t != "(":
        return int(t) if t.lstrip("-").isdigit() else t
    items = []
    while tokens[0] != ")":
        items.append(read(tokens))
    del tokens[0]
    return items

def run(x, env):
    match x:
        case int(): return x
        case str(name): return env[name]
        case "if", test, a, b: return run(a if run(test, env) else b, env)
        case "def", name, value: env[name] = run(value, env)
        case "fn", [*names], body: return lambda *a: run(body, env.new_child(dict(zip(names, a))))
        case f, *args: return run(f, env)(*(run(a, env) for a in args))

env = ChainMap({"*": op.mul, "-": op.sub, "<": op.lt})
for src in "(def f (fn (n) (if (< n 2) 1 (* n (f (- n 1))))))", "(f 25)":
    print(run(read(src.replace("(", " ( ").replace(")", " ) ").split()), env))
