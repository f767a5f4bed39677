import { unsupported } from '../../failure.js';
import { takeStep } from '../../python/allowance.js';

type Test<Item> = (item: Item) => boolean;

/** Null in a pattern stands for any run of items. Only the latest is ever tried again, so nothing takes exponential time. */
function fits<Item>(items: readonly Item[], pattern: readonly (Test<Item> | null)[]): boolean {
  let retry: { at: number; step: number } | undefined;
  for (let at = 0, step = 0; at < items.length || step < pattern.length; ) {
    takeStep();
    const [item, test] = [items[at], pattern[step]];
    if (test === null) retry = { at, step: ++step };
    else if (item !== undefined && test?.(item)) [at, step] = [at + 1, step + 1];
    else if (retry && retry.at < items.length) [at, step] = [++retry.at, retry.step];
    else return false;
  }
  return true;
}

const escaped = (text: string) => text.replace(/[^-]/gsu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);

function characterTest(token: string, flags: string): Test<string> {
  if (token === '?') return () => true;
  const [, negation, members = token] = /^\[(!?)(.+)\]$/s.exec(token) ?? [];
  try {
    const pattern = new RegExp(`[${negation ? '^' : ''}${escaped(members)}]`, flags);
    return (character) => pattern.test(character);
  } catch {
    throw unsupported(`the backward range in ${token}`);
  }
}

/** One name against `*`, `?` and `[…]`. */
function nameTest(glob: string, ignoresCase: boolean): Test<string> {
  const tokens = glob.match(/\[(?:!|(?!!)).[^\]]*\]|./gsu) ?? [];
  const pattern = tokens.map((token) => (token === '*' ? null : characterTest(token, ignoresCase ? 'iu' : 'u')));
  return (name) => fits([...name], pattern);
}

/** Whether the last names fit the globs. */
export function endsWithGlobs(names: readonly string[], globs: readonly string[], ignoresCase: boolean): boolean {
  return fits(names, [null, ...globs.map((glob) => nameTest(glob, ignoresCase))]);
}
