try:
    try:
        1 / 0
    finally:
        raise ValueError
except ValueError as error:
    found = error.__context__
found
#=> ZeroDivisionError('division by zero')

try:
    try:
        pass
    finally:
        raise ValueError
except ValueError as error:
    found = error.__context__
found
#=> None

class Clumsy:
    def __enter__(self): pass
    def __exit__(self, *details): raise KeyError
try:
    with Clumsy():
        1 / 0
except KeyError as error:
    found = error.__context__
found
#=> ZeroDivisionError('division by zero')
