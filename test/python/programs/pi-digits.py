def pi_digits():
    q, r, t, k, n, l = 1, 0, 1, 1, 3, 3
    while True:
        if 4*q+r-t < n*t:
            yield n
            q, r, n = 10*q, 10*(r-n*t), 10*(3*q+r)//t-10*n
        else:
            q, r, t, n, k, l = q*k, (2*q+r)*l, t*l, (q*(7*k+2)+r*l)//(t*l), k+1, l+2

gen = pi_digits()
first, *rest = [next(gen) for _ in range(60)]
print("%d.%s" % (first, "".join(map(str, rest))))
