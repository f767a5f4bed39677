match 0, 1:
    case 0, *x: r = x
r
#=> [1]

match 0, 1:
    case *x, 1: r = x
r
#=> [0]

match [0]:
    case x,: r = x
r
#=> 0

a = [1]
match *a, 2:
    case (1, 2) as r if r: pass
r
#=> (1, 2)

match -1:
    case -1.0 | -2: r = 1
r
#=> 1

match "ab":
    case "a" "b": r = 1
r
#=> 1

match b"a":
    case "a": r = 0
    case b"a": r = 1
r
#=> 1

match {1: 2, None: 3, -1: 0}:
    case {1: a, None: b, -1: _, **r,}: pass
a, b, r
#=> (2, 3, {})

match (1):
    case (1): r = 1
r
#=> 1

match [[1]]:
    case [(a)]: r = a
r
#=> [1]

match [1]:
    case (*a,): r = a
r
#=> [1]

match ():
    case (): r = 1
r
#=> 1

x = 0
match [1, 2]:
    case [x, 3]: pass
x
#=> 0

match 1:
    case int(real=1 | 2 as z,): r = z
r
#=> 1

match 2**70:
    case 1180591620717411303424: r = 1
r
#=> 1

match 1:
    case len(): r = 1
r
#=> raises TypeError: called match pattern must be a class

match = case = type = _ = 1
match += 1
match, case, type, _
#=> (2, 1, 1, 1)

match = lambda *a: a
match (1, 2)
match(1)
#=> (1,)

match = {}
match[1] = 2
match[2]: int = 3
match
#=> {1: 2, 2: 3}
