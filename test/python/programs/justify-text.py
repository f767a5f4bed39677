import textwrap

text = textwrap.dedent("""\
    Programs must be written for people to read, and only
    incidentally for machines to execute. Well-known words, those.""")
lines = textwrap.wrap(text, width=28)
for line in lines[:-1]:
    words = line.split()
    gaps, spare = len(words) - 1, 28 - sum(map(len, words))
    print("".join(w + " " * (spare // gaps + (i < spare % gaps)) for i, w in enumerate(words[:-1])) + words[-1])
print(textwrap.indent(lines[-1], "> "))
print(textwrap.shorten(text, 40, placeholder="…"))
