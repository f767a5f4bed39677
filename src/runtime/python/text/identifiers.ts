const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
   import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

export const isIdentifier = (name: string) => name !== '' && !/^[^_\p{XID_Start}]|\P{XID_Continue}/u.test(name);
export const isKeyword = (name: string) => KEYWORDS.has(name);
