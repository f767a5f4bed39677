import re

def natural_key(name):
    return [int(part) if part.isdigit() else part.casefold() for part in re.split(r"(\d+)", name)]

files = ["img12.png", "IMG10.png", "img2.png", "img1.png", "a100b2", "a100b10"]
print(sorted(files))
print(sorted(files, key=natural_key))
versions = ["1.10.0", "1.2.3", "1.2", "0.9.12"]
versions.sort(key=lambda v: tuple(map(int, v.split("."))), reverse=True)
print(*versions, sep=" > ")
