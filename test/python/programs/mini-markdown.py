import re

RULES = [(r"\*\*(.+?)\*\*", r"<b>\1</b>"), (r"`([^`]+)`", r"<code>\g<1></code>"), (r"\[(.*?)\]\((.*?)\)", r'<a href="\2">\1</a>')]

def render(line):
    for pattern, replacement in RULES:
        line = re.sub(pattern, replacement, line)
    level = len(line) - len(line.lstrip("#"))
    return f"<h{level}>{line[level:].strip()}</h{level}>" if level else f"<p>{line}</p>"

for line in "## Title\n\nSome **bold** and `code`, [here](/x).".split("\n\n"):
    print(render(line))
