from collections import defaultdict

tree = lambda: defaultdict(tree)
root = tree()
for path in ["src/app/main.py", "src/app/util.py", "src/lib.py", "README"]:
    node = root
    for part in path.split("/"):
        node = node[part]

def show(node, indent=""):
    for i, (name, child) in enumerate(node.items(), 1):
        last = i == len(node)
        print(indent, "└── " if last else "├── ", name, "/" * bool(child), sep="")
        show(child, indent + ("    " if last else "│   "))

show(root)
