def handle(command):
    match command:
        case {"op": "move", "to": (int(x), int(y)), **extra} if not extra:
            return f"move to {x},{y}"
        case {"op": "move", **extra}:
            return f"cannot move with {extra}"
        case {"op": "say" | "shout" as how, "text": str() as text}:
            return text.upper() if how == "shout" else text
        case [first, *others]:
            return [handle(first), len(others)]
        case True | None:
            return "singleton"
        case _:
            return NotImplemented

for c in [{"op": "move", "to": [1, 2]}, {"op": "move", "to": (1.0, 2)}, {"op": "shout", "text": "hi"}, (None, 1), 1, "ab"]:
    print(handle(c))
