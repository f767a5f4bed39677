from string import Template, capwords

class Blank(dict):
    def __missing__(self, key):
        return f"<{key}?>"

letter = Template("Dear $name, you owe $$${amount}. $sign")
person = {"name": capwords("ada  lovelace"), "amount": 12.5}
print(letter.safe_substitute(person))
print("{name} / {city}".format_map(Blank(person)))
try:
    letter.substitute(person)
except KeyError as missing:
    print("missing", missing)
