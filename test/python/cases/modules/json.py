import json
from json import dumps, loads
#---

dumps({"a": [1, 2.0, 1e22, 2**70, None, True, (), {}], 2: "é😀\x7f\n\"", None: float("nan"), 1.5: -float("inf"), False: 0})
#=> '{"a": [1, 2.0, 1e+22, 1180591620717411303424, null, true, [], {}], "2": "\\u00e9\\ud83d\\ude00\\u007f\\n\\"", "null": NaN, "1.5": -Infinity, "false": 0}'

dumps({"b": [1, {"c": []}], "a": {}}, indent=2, sort_keys=True), dumps([1, [2]], indent="\t"), dumps([1], indent=0), dumps({"a": [1, 2]}, separators=(",", ":"))
#=> ('{\n  "a": {},\n  "b": [\n    1,\n    {\n      "c": []\n    }\n  ]\n}', '[\n\t1,\n\t[\n\t\t2\n\t]\n]', '[\n1\n]', '{"a":[1,2]}')

dumps("é\ud800\x01\\", ensure_ascii=False), dumps({(1,): 2, "a": 3}, skipkeys=True), dumps({10: 0, 9: 0}, sort_keys=True), dumps({"s": {1}}, default=list)
#=> ('"é\ud800\\u0001\\\\"', '{"a": 3}', '{"9": 0, "10": 0}', '{"s": [1]}')

dumps({1})
#=> raises TypeError: Object of type set is not JSON serializable

dumps({(1,): 2})
#=> raises TypeError: keys must be str, int, float, bool or None, not tuple

dumps(float("inf"), allow_nan=False)
#=> raises ValueError: Out of range float values are not JSON compliant: inf

loop = []
loop.append(loop)
dumps(loop)
#=> raises ValueError: Circular reference detected

dumps(object(), default=lambda o: o)
#=> raises ValueError: Circular reference detected

dumps(1, colour=True)
#=> raises TypeError

from datetime import date
dumps([date(2024, 1, 2)], default=str)
#=> '["2024-01-02"]'

class Sets(json.JSONEncoder):
    def default(self, o):
        return sorted(o) if isinstance(o, set) else super().default(o)
dumps({"a": {2, 1}}, cls=Sets, indent=1), Sets(sort_keys=True).encode({"b": {3}, "a": 1})
#=> ('{\n "a": [\n  1,\n  2\n ]\n}', '{"a": 1, "b": [3]}')

class Loud(json.JSONEncoder):
    def __init__(self, *, mark, **options):
        super().__init__(**options)
        self.mark = mark
    def encode(self, o):
        return super().encode(o) + self.mark
dumps([1], cls=Loud, mark="!")
#=> '[1]!'

loads(' {"b": 1.0, "2": 123456789012345678901234567890, "1": [-0, -0.0, 1E2, NaN, -Infinity], "b": null, "__proto__": "\\ud83d\\ude00\\n\\/"} ')
#=> {'b': None, '2': 123456789012345678901234567890, '1': [0, -0.0, 100.0, nan, -inf], '__proto__': '😀\n/'}

loads('{"a": {"b": 1}}', object_hook=len), loads('{"a": 1, "a": 2}', object_pairs_hook=list), loads("[1, 1.50, NaN]", parse_int=float, parse_float=str, parse_constant=str.lower)
#=> (1, [('a', 1), ('a', 2)], [1.0, '1.50', 'nan'])

loads('["é"]'.encode()), loads("[1]".encode("utf-16")), loads('"a\tb"', strict=False), json.JSONDecoder().raw_decode('["😀"] tail')
#=> (['é'], [1], 'a\tb', (['😀'], 5))

def failure(text):
    try:
        loads(text)
    except json.decoder.JSONDecodeError as error:
        return str(error)
[failure(text) for text in ("", "[1,]", '{"a":1,}', "[1 2]", "{1:2}", '{"a" 1}', '"a', '"\\x"', '"\\u12"', '"\n"', "01", "[", '["😀",\n ?]', "\ufeff1")]
#=> ['Expecting value: line 1 column 1 (char 0)', 'Illegal trailing comma before end of array: line 1 column 3 (char 2)', 'Illegal trailing comma before end of object: line 1 column 7 (char 6)', "Expecting ',' delimiter: line 1 column 4 (char 3)", 'Expecting property name enclosed in double quotes: line 1 column 2 (char 1)', "Expecting ':' delimiter: line 1 column 6 (char 5)", 'Unterminated string starting at: line 1 column 1 (char 0)', 'Invalid \\escape: line 1 column 2 (char 1)', 'Invalid \\uXXXX escape: line 1 column 3 (char 2)', 'Invalid control character at: line 1 column 2 (char 1)', 'Extra data: line 1 column 2 (char 1)', 'Expecting value: line 1 column 2 (char 1)', 'Expecting value: line 2 column 2 (char 7)', 'Unexpected UTF-8 BOM (decode using utf-8-sig): line 1 column 1 (char 0)']

try:
    loads("[\n1,,")
except ValueError as error:
    found = error.msg, error.doc, error.pos, error.lineno, error.colno, type(error)
found
#=> ('Expecting value', '[\n1,,', 4, 2, 3, <class 'json.decoder.JSONDecodeError'>)

raise_ = json.JSONDecodeError("Bad", "a\nbc", 3)
raise_
#=> JSONDecodeError('Bad: line 2 column 2 (char 3)')

loads(None)
#=> raises TypeError: the JSON object must be str, bytes or bytearray, not NoneType

class File:
    text = ""
    def write(self, text):
        self.text += text
    def read(self):
        return self.text
file = File()
json.dump({"a": [1]}, file, indent=1)
file.text, json.load(file)
#=> ('{\n "a": [\n  1\n ]\n}', {'a': [1]})

loads('"\\u00e9')
#=> raises JSONDecodeError: Invalid \uXXXX escape: line 1 column 3 (char 2)
