import copy

def flatten(node, prefix=""):
    if isinstance(node, dict):
        for k, v in node.items():
            yield from flatten(v, f"{prefix}.{k}" if prefix else k)
    elif isinstance(node, (list, tuple)):
        for i, v in enumerate(node):
            yield from flatten(v, f"{prefix}[{i}]")
    else:
        yield prefix, node

base = {"db": {"hosts": ["a", "b"], "port": 5432}, "debug": None}
deep, shallow = copy.deepcopy(base), base.copy()
base["db"]["hosts"].append("c")
print(dict(flatten(deep)))
print(dict(flatten(shallow | {"debug": (1, 2.0)})))
