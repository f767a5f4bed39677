class Node(object):
    def __init__(self, value, next=None):
        self.value = value
        self.next = next

def walk(node):
    while node is not None:
        yield node.value
        node = node.next

def reverse(node):
    prev = None
    while node:
        node.next, prev, node = prev, node, node.next
    return prev

head = None
for v in reversed(range(1, 6)):
    head = Node(v, head)
print(" -> ".join(map(str, walk(head))))
print(list(walk(reverse(head))), list(walk(head)))
