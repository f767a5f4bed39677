/** CPython's half of `../registry.ts`. */
export const SWEEP = `
def sweep(handles):
    for handle in handles:
        held.pop(handle, None)
    if not tickets:
        return []
    gc.collect()
    nodes, parents = trace()
    # More references than the trace has seen mean that CPython holds the object by itself. The two that are
    # allowed for are those of the list and of the count.
    counts = list(map(sys.getrefcount, nodes))
    rooted = {id(node) for node, count in zip(nodes, counts) if count - 2 > len(parents[id(node)]) + (id(node) in held)}
    return [[number, keepers(id(ticket), parents, rooted)] for number, ticket in list(tickets.items())]


def is_traced(value):
    """Modules and classes lead to everything. What only they hold counts as CPython's own, which is safe."""
    cls = type(value)
    if cls is dict:
        return "__spec__" not in value and value is not held
    if issubclass(cls, (type, types.ModuleType)):
        return cls is GuestClass
    return cls is tuple or gc.is_tracked(value)


def trace():
    """The objects that the handles lead to, and for the id of each, the ids of those among them that refer to it."""
    nodes = list(filter(is_traced, held.values()))
    parents = {id(node): [] for node in nodes}
    for node in nodes:
        for child in filter(is_traced, gc.get_referents(node)):
            if id(child) not in parents:
                parents[id(child)] = []
                nodes.append(child)
            parents[id(child)].append(id(node))
    return nodes, parents


def keepers(start, parents, rooted):
    """The handles that lead to an object, or None if anything else does."""
    if start not in parents:
        return None
    seen, waiting = {start}, [start]
    for node in waiting:
        if node in rooted:
            return None
        fresh = set(parents[node]) - seen
        seen |= fresh
        waiting.extend(fresh)
    return [node for node in seen if node in held]
`;
