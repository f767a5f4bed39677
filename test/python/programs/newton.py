def newton(f, df, x, *, tol=1e-12, limit=50):
    for step in range(1, limit + 1):
        nxt = x - f(x) / df(x)
        if abs(nxt - x) < tol:
            break
        x = nxt
    else:
        raise ArithmeticError(f"no convergence after {limit} steps")
    return nxt, step

print(newton(lambda x: x * x - 2, lambda x: 2 * x, 1))
print(newton(lambda x: x**3 - 27, lambda x: 3 * x**2, 10.0))
try:
    newton(lambda x: x * x + 1, lambda x: 2 * x, 0.5, limit=9)
except ArithmeticError as e:
    print(type(e).__name__, e, e.args)
