try: 1/0
except ValueError, ZeroDivisionError: r = 1
r
#=> 1

e = ValueError()
try:
    try: 1/0
    except: raise e
except: pass
try:
    try: [][0]
    except: raise e
except: pass
e.__context__
#=> IndexError('list index out of range')

try: 1/0
except:
    try: [][0]
    except Exception as e: r = e.__context__
r
#=> ZeroDivisionError('division by zero')

def f(): raise
try: 1/0
except: f()
0
#=> raises ZeroDivisionError: division by zero

raise
0
#=> raises RuntimeError: No active exception to reraise

try: 1/0
finally: raise
0
#=> raises ZeroDivisionError: division by zero

def f(): f()
try: f()
except RecursionError as e: r = 1
r
#=> 1

def f():
    try: return 1
    finally: return 2
def g():
    for i in range(3):
        try: 1/0
        finally: continue
    return i
f(), g()
#=> (2, 2)

try: 1/0
except Exception as e: pass
e
#=> raises NameError: name 'e' is not defined

def g():
    try: yield 1
    finally: r.append(1)
r = []
x = g()
for i in x: break
r
#=> []

def g():
    try: 1/0
    except ZeroDivisionError:
        yield 1
        [][0]
x = g()
next(x)
try: {}[0]
except KeyError as e: outside = e.__context__
try: next(x)
except IndexError as e: inside = e.__context__
outside, inside
#=> (None, ZeroDivisionError('division by zero'))

def inner():
    try: int("x")
    except ValueError as e: return e.__context__
try: 1/0
except ZeroDivisionError: r = inner()
r, inner()
#=> (ZeroDivisionError('division by zero'), None)

a, b = KeyError(1), KeyError(2)
try:
    try: raise a
    except KeyError:
        try: raise b
        except KeyError: raise a
except KeyError: pass
a.__context__, b.__context__
#=> (KeyError(2), None)

try:
    try: 1/0
    except ZeroDivisionError:
        try: [][0]
        finally: raise
except Exception as e: r = e
r, r.__context__
#=> (IndexError('list index out of range'), ZeroDivisionError('division by zero'))

class C:
    def __enter__(s): pass
    def __exit__(s, *a): raise
with C(): 1/0
0
#=> raises ZeroDivisionError: division by zero

def f():
    try: f()
    except ValueError: pass
    finally: pass
try: f()
except RecursionError: pass
raise
0
#=> raises RuntimeError: No active exception to reraise
