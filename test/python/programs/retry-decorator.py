import functools

def retry(times, on=(Exception,)):
    def decorate(fn):
        @functools.wraps(fn)
        def wrapper(*args, **kwargs):
            for attempt in range(1, times + 1):
                wrapper.calls += 1
                try:
                    return fn(*args, **kwargs)
                except on as e:
                    print(f"{fn.__name__}{args} #{attempt}: {e}")
                    last = e
            raise RuntimeError("gave up") from last
        wrapper.calls = 0
        return wrapper
    return decorate

@retry(2, on=(KeyError,))
def lookup(key):
    """Finds a key."""
    return {"a": 1}[key]

try:
    print(lookup("a"))
    lookup("b")
except RuntimeError as e:
    print(e, repr(e.__cause__), lookup.calls, lookup.__doc__)
