import sys, time
#---
sys.float_info, sys.float_info.epsilon, sys.maxunicode, sys.intern("a"), sys.maxsize & (sys.maxsize + 1)
#=> (sys.float_info(max=1.7976931348623157e+308, max_exp=1024, max_10_exp=308, min=2.2250738585072014e-308, min_exp=-1021, min_10_exp=-307, dig=15, mant_dig=53, epsilon=2.220446049250313e-16, radix=2, rounds=1), 2.220446049250313e-16, 1114111, 'a', 0)
sys.version_info[:2], sys.version_info >= (3, 8), sys.version_info.major, sys.stderr.write(""), sys.stderr.flush()
#=> ((3, 14), True, 3, 0, None)
sys.float_info.max = 1
sys.float_info.max
#=> raises AttributeError
from datetime import datetime
abs(time.time() - datetime.now().timestamp()) < 60, abs(time.time_ns() / 1e9 - time.time()) < 60, time.monotonic() <= time.monotonic(), type(time.perf_counter())
#=> (True, True, True, <class 'float'>)
