const DECIMAL_DIGIT = /\p{Nd}/u;

/** Rewrites the decimal digits of every script as 0 to 9, which is how Python reads a number in text. */
export function withAsciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => `${digitValue(digit.codePointAt(0) ?? 0)}`);
}

/** Unicode lays out each script's digits in order from zero, and some scripts' runs adjoin. */
function digitValue(codePoint: number): number {
  let first = codePoint;
  while (DECIMAL_DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (codePoint - first) % 10;
}
