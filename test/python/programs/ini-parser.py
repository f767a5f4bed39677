SOURCE = """
; settings
[server]
host = localhost
port=8080
ratio = .75
[flags]
debug = yes
"""

def convert(value):
    for kind in (int, float):
        try:
            return kind(value)
        except ValueError:
            continue
    return {"yes": True, "no": False}.get(value, value)

config = {}
for line in filter(None, map(str.strip, SOURCE.splitlines())):
    if line.startswith((";", "#")):
        continue
    if line[0] + line[-1] == "[]":
        section = config.setdefault(line[1:-1], {})
    else:
        key, _, value = line.partition("=")
        section[key.rstrip()] = convert(value.lstrip())
print(config)
