import { CONVERSION } from './conversion.js';
import { GUESTS } from './guests.js';
import { OPERATIONS } from './operations.js';
import { SWEEP } from './sweep.js';

const MESSAGES = `
import builtins, datetime, gc, importlib, json, math, numbers, operator, sys, types, weakref

held = {}      # What phml holds, by handle, which is the object's id.
common = {}    # What crosses by name, and the reverse.
names = {}
loans = []     # For each request under way, the copies that came with it, each with its first contents.
changed = {}   # The copies that phml has yet to hear about, by ticket.
ABSENT = object()
to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Abandoned(BaseException):
    """Unwinds CPython for a failure that phml will throw."""


def start(common_names, send):
    global send_to_phml
    send_to_phml = send
    for name in common_names.split():
        common[name] = next(vars(module)[name] for module in (builtins, datetime, types) if name in vars(module))
        names[id(common[name])] = name
    return receive


def write(head, values):
    wires = encode_all(values, True)
    copies = list(changed.items())
    changed.clear()
    return to_json([head, wires, [[number, encode_all(contents(copy), False)] for number, copy in copies]])


def receive(text):
    operation, wires, _ = json.loads(text)
    if operation == "sweep":
        return to_json(sweep(wires))
    loans.append([])
    try:
        try:
            results = [OPERATIONS[operation](*decode_all(wires))]
        finally:
            notice_changes(loans.pop())
        return write("returns", [] if results[0] is ABSENT else results)
    except BaseException as error:
        return write("raises", [error.with_traceback(None)])


def ask(operation, *args):
    outcome, wires, _ = json.loads(send_to_phml(write(operation, args)))
    if outcome == "abandons":
        raise Abandoned
    if outcome == "raises":
        raise decode(wires[0])
    return decode(wires[0])
`;

/** The Python that runs inside Pyodide: the other end of `../bridge.ts`. */
export const AGENT = [MESSAGES, GUESTS, CONVERSION, OPERATIONS, SWEEP].join('\n');
