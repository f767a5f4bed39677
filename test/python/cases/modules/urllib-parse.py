import urllib.parse
from urllib.parse import quote, quote_plus, unquote, unquote_plus, urlencode, parse_qs, parse_qsl
from urllib.parse import urlparse, urlsplit, urlunparse, urlunsplit, urljoin, urldefrag
#---
quote("a b/é~*!"), quote("a/b:é", safe=":é"), quote_plus("a b+/"), quote(b"\xff"), quote("é", encoding="latin-1")
#=> ('a%20b/%C3%A9~%2A%21', 'a%2Fb:%C3%A9', 'a+b%2B%2F', '%FF', '%E9')
quote(1)
#=> raises TypeError: quote_from_bytes() expected bytes
unquote("%C3%A9é%ff%zz+"), unquote_plus("a+b%2B"), unquote("%e9", "latin-1"), urllib.parse.unquote_to_bytes("é%00")
#=> ('éé�%zz+', 'a b+', 'é', b'\xc3\xa9\x00')
urlencode({"q": "a b", "n": [1, 2], 3: None}), urlencode([("n", (1, b"\xff")), ("s", "xy")], doseq=True), urlencode({"a": "b /"}, safe="/", quote_via=quote)
#=> ('q=a+b&n=%5B1%2C+2%5D&3=None', 'n=1&n=%FF&s=xy', 'a=b%20/')
urlencode("a=b")
#=> raises TypeError: not a valid non-string sequence or mapping object
parse_qs("a=1&b=&a=%C3%A9+x&c&&=d"), parse_qsl("a=;b", keep_blank_values=True, separator=";")
#=> ({'a': ['1', 'é x'], '': ['d']}, [('a', ''), ('b', '')])
parse_qsl("a=1&b", strict_parsing=True)
#=> raises ValueError: bad query field: 'b'
parse_qsl("a=1&b=2", max_num_fields=1)
#=> raises ValueError: Max number of fields exceeded
url = urlparse(" HTTPS://me:p@ss@Example.COM:08/a;x/b;p?q=1#f\n")
url, url.username, url.password, url.hostname, url.port, url._replace(query="").geturl(), type(url)
#=> (ParseResult(scheme='https', netloc='me:p@ss@Example.COM:08', path='/a;x/b', params='p', query='q=1', fragment='f'), 'me', 'p@ss', 'example.com', 8, 'https://me:p@ss@Example.COM:08/a;x/b;p#f', <class 'urllib.parse.ParseResult'>)
urlsplit("//[::1%Eth]:80").hostname, urlsplit("a/b#c", "http", False), urlsplit("mailto:a@b").port
#=> ('::1%Eth', SplitResult(scheme='http', netloc='', path='a/b#c', query='', fragment=''), None)
urlsplit("//a:99999").port
#=> raises ValueError: Port out of range 0-65535
urlsplit("//[a]")
#=> raises ValueError: 'a' does not appear to be an IPv4 or IPv6 address
urlsplit("//a℀b")
#=> raises ValueError: netloc 'a℀b' contains invalid characters under NFKC normalization
urlunsplit(("file", "", "/a", "", "")), urlunsplit(("", "", "//a", None, "")), urlunparse(["http", "h", "p", "x", "q", "f"])
#=> ('file:///a', '////a', 'http://h/p;x?q#f')
[urljoin("http://a/b/c/d;p?q", url) for url in ["g", "./g/", "/g", "//g", "?y", "#s", "", "..", "../../../g", "g//h", "x:y", "?"]]
#=> ['http://a/b/c/g', 'http://a/b/c/g/', 'http://a/g', 'http://g', 'http://a/b/c/d;p?y', 'http://a/b/c/d;p?q#s', 'http://a/b/c/d;p?q', 'http://a/b/', 'http://a/g', 'http://a/b/c/g/h', 'x:y', 'http://a/b/c/d;p?']
urljoin("a/b", "c"), urljoin("app://a/b", "c"), urljoin("http://a", "b"), urldefrag("http://a/b#c"), urldefrag("a#b").geturl()
#=> ('a/c', 'c', 'http://a/b', DefragResult(url='http://a/b', fragment='c'), 'a#b')
urlparse("http:;p").geturl(), urlsplit("http:;p").geturl()
#=> ('http:///;p', 'http:;p')
