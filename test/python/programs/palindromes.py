def is_palindrome(s):
    cleaned = list(filter(str.isalnum, s.lower()))
    return cleaned == cleaned[::-1]

def longest(s):
    def grow(i, j):
        while i >= 0 and j < len(s) and s[i] == s[j]:
            i -= 1; j += 1
        return s[i + 1:j]
    return max((grow(i, i + k) for i in range(len(s)) for k in (0, 1)), key=len, default="")

print(is_palindrome("A man, a plan, a canal: Panama"), is_palindrome("Été"))
print(repr(longest("forgeeksskeegfor")), repr(longest("")), longest("a😀b😀c"))
