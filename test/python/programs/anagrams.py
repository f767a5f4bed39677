from collections import defaultdict

words = "listen silent enlist google gogole cat act tac dog".split()
groups = defaultdict(list)
for w in words:
    groups["".join(sorted(w))].append(w)
print(groups)
for key, members in sorted(groups.items(), key=lambda kv: (-len(kv[1]), kv[0])):
    if len(members) > 1:
        print(key, "->", ", ".join(members))
print(dict(groups).get("xyz", "none"), "dgo" in groups)
