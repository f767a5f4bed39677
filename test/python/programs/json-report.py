import json

raw = '{"orders": [{"id": 1, "total": 19.90, "tags": ["é", null]}, {"id": 2, "total": 5.0, "paid": true}]}'
data = json.loads(raw)
data["sum"] = sum(o["total"] for o in data["orders"])
data["by_id"] = {o["id"]: o.get("paid", False) for o in data["orders"]}
print(json.dumps(data, indent=2, sort_keys=True))
print(json.dumps(data["orders"][0], separators=(",", ":"), ensure_ascii=False))
try:
    json.loads('{"a": 1,, }')
except json.JSONDecodeError as e:
    print(e.msg, e.lineno, e.colno)
