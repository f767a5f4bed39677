import { NUMBERING } from '../../errors/hints/constructs.js';
import { filterHint, isFilter } from '../../errors/hints/filters.js';
import type { Source } from '../../errors/source.js';
import { AttributeError, NameError, type PythonError } from '../python/model/exceptions.js';
import { chainBeforeBracket, chainEnding } from './chain.js';
import { memberHint } from './members.js';
import { variableHint } from './variables.js';

const REACH = 200;

/** What to write instead, for an exception that nothing caught. The exception itself stays as CPython has it. */
export function runtimeHint(error: PythonError, exposed: object): string | undefined {
  try {
    return hintFor(error, exposed);
  } catch {
    // Listing the members of a proxy may fail, which must not hide the error.
    return undefined;
  }
}

function hintFor({ exception, message, places: [place] }: PythonError, exposed: object): string | undefined {
  if (!place) return undefined;
  const { source, offset } = place;
  const before = source.text.slice(Math.max(0, offset - REACH), offset);
  const after = source.text.slice(offset, offset + REACH);
  const slot = exception.slots?.get('name');
  const name = typeof slot === 'string' ? slot : undefined;

  if (name !== undefined && exception.type === AttributeError) {
    const owner = exception.slots?.get('obj');
    if (owner != null) return memberHint(owner, name);
    return noneHint(before.endsWith('.') ? chainEnding(before.slice(0, -1)) : undefined, source, exposed);
  }
  if (message === "'NoneType' object is not subscriptable")
    return noneHint(after.startsWith('[') ? chainEnding(before) : chainBeforeBracket(after), source, exposed);

  const unknown = exception.type === NameError ? name : /'(\w+)' is None, or is not defined$/.exec(message)?.[1];
  if (unknown) return /\|\s*$/.test(before) ? filterHint(unknown) : variableHint(unknown, source, exposed);

  if (message.startsWith('unsupported operand type(s) for |:')) {
    const [, filter] = /^[^|]*\|\s*([a-z]\w*)/i.exec(after) ?? [];
    const isUnknown = message.endsWith("'NoneType'") && filter !== undefined && !Object.hasOwn(exposed, filter);
    return filter && (isUnknown || isFilter(filter)) ? filterHint(filter) : undefined;
  }
  if (message === "'int' object is not callable" && /^(?:length|size)\(/.test(after)) return 'Write len(x)';
  if (message.startsWith('can only concatenate str')) return 'Join text with an f-string, as in f"{a} {b}"';
  const isIndexSecond = /^\(?\w+, ?(?:i|idx|index)\)? in /.test(after);
  return isIndexSecond && message.includes('unpack') ? NUMBERING : undefined;
}

function noneHint(code: string | undefined, source: Source, exposed: object): string | undefined {
  if (code === undefined) return undefined;
  return (/^\w+$/.test(code) && variableHint(code, source, exposed)) || `\`${code}\` is None`;
}
