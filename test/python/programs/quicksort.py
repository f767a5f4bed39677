import random

def qsort(items):
    match items:
        case [] | [_]:
            return items
        case [pivot, *rest]:
            return [*qsort([x for x in rest if x < pivot]), pivot, *qsort([x for x in rest if x >= pivot])]

random.seed(42)
numbers = [random.randint(1, 100) for _ in range(15)]
print(numbers)
print(qsort(numbers), qsort(numbers) == sorted(numbers))
