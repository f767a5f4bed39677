import re

def slugify(title):
    return re.sub(r"[\s_-]+", "-", re.sub(r"[^\w\s-]", "", title)).strip("-").lower()

def snake(name):
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_", name).lower()

def camel(name):
    head, *tail = name.split("_")
    return head + "".join(map(str.title, tail))

print(slugify("  Héllo, World! -- It's 2024_ "))
for name in ("parseHTTPResponse", "userId2Name"):
    print(snake(name), camel(snake(name)))
