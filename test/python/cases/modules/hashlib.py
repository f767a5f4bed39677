import hashlib, json
#---
"https://gravatar.example/avatar/" + hashlib.md5(" Ada@Example.com ".strip().lower().encode()).hexdigest()
#=> 'https://gravatar.example/avatar/3e3417d7ef77d5932a6734b916515ed5'
hashlib.sha256("ada@example.com".encode("utf-8")).hexdigest()
#=> 'b5fc85e55755f9e0d030a10ab4429b6b2944855f9a0d60077fe832becbc41d72'
f"hsl({int(hashlib.md5(b'Ada').hexdigest(), 16) % 360} 60% 50%)", "#" + hashlib.sha1(b"tag").hexdigest()[:6]
#=> ('hsl(215 60% 50%)', '#5e9b60')
hashlib.md5(json.dumps({"b": 1, "a": 2}, sort_keys=True).encode(), usedforsecurity=False).hexdigest()[:8]
#=> '5e4d14d8'
hashlib.blake2b(b"tea", digest_size=6).hexdigest(), hashlib.blake2s(b"tea", key=b"k", salt=b"s", person=b"p").hexdigest()
#=> ('4b1891551d4c', 'a98d62a4716806fe94f04ce41d074eacc9228b7dab29ed17bfa79e4951bb7243')
hashlib.new("sha256", b"x").hexdigest()[:8], hashlib.new("SHA1", data=b"x").name, hashlib.sha256(b"x").digest()[0]
#=> ('2d711642', 'sha1', 45)
running = hashlib.sha1()
running.update(b"a")
twin, early = running.copy(), running.hexdigest()
running.update(b"b")
running.hexdigest(), twin.hexdigest() == early, running.digest() == running.digest()
#=> ('da23614e02469a0d7c7bd1bdab5c9c474b1904dc', True, True)
[(one.name, one.digest_size, one.block_size) for one in (hashlib.md5(), hashlib.sha384(), hashlib.sha3_256(), hashlib.blake2b(digest_size=9))]
#=> [('md5', 16, 64), ('sha384', 48, 128), ('sha3_256', 32, 136), ('blake2b', 9, 128)]
hashlib.md5("text")
#=> raises TypeError: Strings must be encoded before hashing
hashlib.md5(None)
#=> raises TypeError: object supporting the buffer API required
hashlib.sha256().update(5)
#=> raises TypeError: object supporting the buffer API required
hashlib.new("tea")
#=> raises ValueError: unsupported hash type tea
hashlib.blake2b(digest_size=65)
#=> raises ValueError: digest_size for Blake2b must be between 1 and 64 bytes, here it is 65
hashlib.blake2s(key=b"k" * 33)
#=> raises ValueError: maximum key length is 32 bytes
hashlib.blake2s(salt=b"k" * 9)
#=> raises ValueError: maximum salt length is 8 bytes
