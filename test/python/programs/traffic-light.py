from enum import Enum, IntFlag, auto

class Light(Enum):
    RED = auto()
    GREEN = auto()
    AMBER = auto()

    def next(self):
        members = list(type(self))
        return members[(members.index(self) + 1) % len(members)]

class Perm(IntFlag):
    X, W, R = 1, 2, 4

state = Light["RED"]
for _ in range(4):
    match state := state.next():
        case Light.GREEN: print(state, "go")
        case other: print(repr(other), other.value, "stop")
print(repr(Perm.R | Perm.W), Perm.X in Perm(5), Light(3).name)
