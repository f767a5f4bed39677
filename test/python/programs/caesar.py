import string

def caesar(text, shift):
    lo, up = string.ascii_lowercase, string.ascii_uppercase
    shift %= 26
    return text.translate(str.maketrans(lo + up, lo[shift:] + lo[:shift] + up[shift:] + up[:shift]))

secret = caesar("Meet me at the green tree, near ten!", 11)
print(secret)
guess = max(range(26), key=lambda s: sum(caesar(secret, -s).count(c) for c in "etn"))
print(guess, caesar(secret, -guess).swapcase())
