import re, unicodedata
title = "Crème Brûlée à Łódź, ﬁn²"
#---
re.sub(r"[^a-z0-9]+", "-", unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()).strip("-")
#=> 'creme-brulee-a-odz-fin2'
"".join(c for c in unicodedata.normalize("NFD", title) if unicodedata.category(c) != "Mn")
#=> 'Creme Brulee a Łodz, ﬁn²'
"".join(c for c in unicodedata.normalize("NFKD", title) if not unicodedata.combining(c))
#=> 'Creme Brulee a Łodz, fin2'
sorted(["Zoë", "Émile", "adam"], key=lambda name: unicodedata.normalize("NFD", name).casefold())
#=> ['adam', 'Émile', 'Zoë']
unicodedata.normalize("NFC", "e\u0301") == "é", unicodedata.is_normalized("NFC", "e\u0301"), unicodedata.is_normalized("NFKC", "é")
#=> (True, False, True)
[unicodedata.category(c) for c in "aA1 _€😀\n\ud800\uffff"], [unicodedata.combining(c) for c in "é\u0301\u0327\u0344\u0f73\u093e"]
#=> (['Ll', 'Lu', 'Nd', 'Zs', 'Pc', 'Sc', 'So', 'Cc', 'Cs', 'Cn'], [0, 230, 202, 230, 0, 0])
unicodedata.normalize("nfc", "a")
#=> raises ValueError: invalid normalization form
unicodedata.normalize("NFC", None)
#=> raises TypeError: normalize() argument 2 must be str, not None
unicodedata.category("ab")
#=> raises TypeError
unicodedata.combining(5)
#=> raises TypeError
