import copy, json, uuid
from uuid import UUID, uuid4
one = UUID("12345678-1234-5678-9234-567812345678")
#---
len(f"field-{uuid4().hex[:8]}"), len(str(uuid4())), uuid4().version, uuid4().variant, uuid4() == uuid4()
#=> (14, 36, 4, 'specified in RFC 4122', False)
uuid.uuid5(uuid.NAMESPACE_URL, "https://example.com/thé").urn, uuid.uuid3(uuid.NAMESPACE_DNS, b"example.com")
#=> ('urn:uuid:568d1ab9-9ce8-5b46-8953-9427446a85fa', UUID('9073926b-929f-31c2-abc9-fad77ae3e8eb'))
one, str(one), f"{one}", one.hex, one.int, int(one), one.bytes, one.version
#=> (UUID('12345678-1234-5678-9234-567812345678'), '12345678-1234-5678-9234-567812345678', '12345678-1234-5678-9234-567812345678', '12345678123456789234567812345678', 24197857161011715171395211673843553912, 24197857161011715171395211673843553912, b'\x124Vx\x124Vx\x924Vx\x124Vx', 5)
UUID("{12345678123456789234567812345678}") == UUID(one.urn) == UUID(bytes=one.bytes) == UUID(int=one.int) == one
#=> True
one == str(one), one in {UUID(one.hex)}, sorted([uuid.MAX, one, uuid.NIL]), isinstance(one, UUID), copy.deepcopy([one])
#=> (False, True, [UUID('00000000-0000-0000-0000-000000000000'), UUID('12345678-1234-5678-9234-567812345678'), UUID('ffffffff-ffff-ffff-ffff-ffffffffffff')], True, [UUID('12345678-1234-5678-9234-567812345678')])
UUID(int=0, version=4), uuid.NIL.version, uuid.NIL.variant, uuid.MAX.variant, hash(one) == hash(one.int)
#=> (UUID('00000000-0000-4000-8000-000000000000'), None, 'reserved for NCS compatibility', 'reserved for future definition', True)
UUID("tea")
#=> raises ValueError: badly formed hexadecimal UUID string
UUID("g" * 32)
#=> raises ValueError: invalid literal for int() with base 16: 'gggggggggggggggggggggggggggggggg'
UUID()
#=> raises TypeError: one of the hex, bytes, bytes_le, fields, or int arguments must be given
UUID(None)
#=> raises TypeError: one of the hex, bytes, bytes_le, fields, or int arguments must be given
UUID(bytes=b"short")
#=> raises ValueError: bytes is not a 16-char string
UUID(int=-1)
#=> raises ValueError: int is out of range (need a 128-bit value)
UUID(int=1, version=9)
#=> raises ValueError: illegal version number
one < 5
#=> raises TypeError: '<' not supported between instances of 'UUID' and 'int'
json.dumps(one)
#=> raises TypeError: Object of type UUID is not JSON serializable
one.int = 5
one
#=> raises TypeError: UUID objects are immutable
