def insert(trie, word):
    for ch in word:
        trie = trie.setdefault(ch, {})
    trie["$"] = True

def complete(trie, prefix=""):
    for ch, sub in sorted(trie.items()):
        if ch == "$":
            yield prefix
        else:
            yield from complete(sub, prefix + ch)

root = {}
for w in "car cart care cat do".split():
    insert(root, w)
print(list(complete(root["c"]["a"], "ca")), root["d"])
