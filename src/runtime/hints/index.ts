import { NUMBERING } from '../../errors/hints/constructs.js';
import { filterHint, isFilter } from '../../errors/hints/filters.js';
import { AttributeError, NameError, type PythonError } from '../python/model/exceptions.js';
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
    const [, variable] = /(?<![\w.])(\w+)\.$/.exec(before) ?? [];
    return variable && variableHint(variable, source, exposed);
  }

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
