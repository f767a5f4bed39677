from urllib.parse import urlparse, parse_qs, urlencode, urljoin, quote

url = urlparse("https://shop.example.com:8443/a/b?q=red+shoes&size=9&size=10#top")
print(url.hostname, url.port, url.path, url.fragment)
params = parse_qs(url.query)
print(params)
params["page"] = [2]
print(url._replace(query=urlencode(params, doseq=True), fragment="").geturl())
for link in ("../c", "?x=1", "//cdn.example.com/z"):
    print(urljoin("https://example.com/a/b/", link))
print(quote("50% off/é"))
