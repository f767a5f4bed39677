def bubble_sort(arr):
    n = len(arr)
    swaps = 0
    for i in range(n):
        swapped = False
        for j in range(0, n - i - 1):
            if arr[j] > arr[j + 1]:
                arr[j], arr[j + 1] = arr[j + 1], arr[j]
                swapped = True
                swaps += 1
        if not swapped:
            break
    return swaps

data = [64, 34, 25.5, 12, 22, 11.0, 90]
print("Swaps:", bubble_sort(data), "->", data)
