from itertools import cycle

def vigenere(text, key, sign=+1):
    shifts = cycle(ord(k) - 65 for k in key.upper())
    def shift(c):
        base = ord("A") if c.isupper() else ord("a")
        return chr((ord(c) - base + sign * next(shifts)) % 26 + base)
    return "".join(shift(c) if c.isalpha() else c for c in text)

cipher = vigenere("Attack at dawn!", "lemon")
print(cipher, vigenere(cipher, "lemon", sign=-1), sep="\n")
