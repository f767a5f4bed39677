def parse_line(line, sep=","):
    fields, field, quoted = [], [], False
    chars = iter(line)
    for ch in chars:
        if ch == '"':
            quoted = not quoted
        elif ch == "\\":
            field.append(next(chars, ""))
        elif ch == sep and not quoted:
            fields.append("".join(field))
            field.clear()
        else:
            field.append(ch)
    return fields + ["".join(field)]

header, *rows = map(parse_line, ['id,name,note', '1,"Doe, J",it\'s', r'2,Ray,say \"hi\"'])
for row in rows:
    print(dict(zip(header, row, strict=True)))
