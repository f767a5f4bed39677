from html import escape, unescape
from contextlib import contextmanager

out = []

@contextmanager
def tag(name, **attrs):
    out.append("<%s%s>" % (name, "".join(f' {k.rstrip("_")}="{escape(str(v))}"' for k, v in attrs.items())))
    try:
        yield
    finally:
        out.append(f"</{name}>")

with tag("ul", class_="a&b"):
    for i, item in enumerate(["<x>", "it's"]):
        with tag("li", id=i), tag("b"):
            out.append(escape(item))
print("".join(out))
print(unescape("&lt;p&gt; &copy; &#8364;"))
