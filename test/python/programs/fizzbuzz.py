def main():
    rules = {3: "Fizz", 5: "Buzz", 7: "Bazz"}
    for i in range(1, 36):
        word = "".join(w for d, w in rules.items() if not i % d)
        print(word or i, end=" " if i % 12 else "\n")
    print()
    print(["Fizz" * (i % 3 == 0) + "Buzz" * (i % 5 == 0) or i for i in range(10, 16)])


if __name__ == "__main__":
    main()
