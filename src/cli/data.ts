import { type Alias, type Document, parseDocument, visit } from 'yaml';
import { Snapshot } from '../engine/snapshot.js';
import { OBJECT } from '../engine/validate.js';
import { errorAt, type PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';

/** The variables in a JSON or YAML file. */
export function readData(file: string): object {
  const source = new Snapshot().read(file);
  const data = /\.json$/i.test(file) ? fromJson(source) : (fromYaml(source) ?? {});
  if (OBJECT.accepts(data)) return Object(data);
  const reason = 'the data must be a mapping from the names of variables to their values';
  throw errorAt(source, Math.max(0, source.text.search(/\S/)), 'INVALID_DATA', reason);
}

function fromJson(source: Source): unknown {
  const { text } = source;
  try {
    const data: unknown = JSON.parse(text);
    // `JSON.parse` rounds a long integer. JSON is YAML too, and that parser does not.
    return /[:,[]\s*-?\d{16}/.test(text)
      ? plainDataOf(parseDocument(text, { intAsBigInt: true, uniqueKeys: false }))
      : data;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const reason = error.message.replace(/(?: in JSON)? at position .*|, (?:\.\.\.)?".*/s, '');
    throw errorAt(source, offsetOfFault(text, error.message), 'INVALID_DATA', `this is not JSON: ${reason}`);
  }
}

/** V8 gives no position for an unexpected token, which is then the end of the shortest prefix that has one. */
function offsetOfFault(text: string, message: string): number {
  const [, position] = /at position (\d+)(?: \(.*\))?$/.exec(message) ?? [];
  if (position) return Number(position);
  let good = 0;
  for (let bad = text.length + 1; bad - good > 1; ) {
    const middle = Math.floor((good + bad) / 2);
    if (hasUnexpectedToken(text.slice(0, middle))) bad = middle;
    else good = middle;
  }
  return good;
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return String(error).endsWith('is not valid JSON');
  }
}

function fromYaml(source: Source): unknown {
  const invalid = (offset: number, reason: string): PhmlError =>
    errorAt(source, offset, 'INVALID_DATA', `this YAML cannot be read: ${reason}`);
  const document = parseDocument(source.text, {
    intAsBigInt: true,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  });
  const [fault] = [...document.errors, ...document.warnings];
  const lookalike = /(?<=^[^\n'"#:]*:)\u00a0/m.exec(source.text);
  if (fault && lookalike)
    throw invalid(lookalike.index, 'this is a no-break space, where a plain one must follow the key');
  if (fault) throw invalid(fault.pos[0], fault.code === 'MULTIPLE_DOCS' ? 'it holds a second document' : fault.message);
  try {
    return plainDataOf(document);
  } catch (error) {
    const aliases: Alias[] = [];
    visit(document, { Alias: (_, alias) => void aliases.push(alias) });
    const culprit = aliases.find((alias) => !alias.resolve(document)) ?? aliases[0];
    throw invalid(culprit?.range?.[0] ?? 0, error instanceof Error ? error.message : String(error));
  }
}

/** An integer stays a `bigint` only if it has to. */
function plainDataOf(document: Document): unknown {
  visit(document, {
    Scalar(_, scalar) {
      if (typeof scalar.value === 'bigint' && Number.isSafeInteger(Number(scalar.value)))
        scalar.value = Number(scalar.value);
    },
  });
  return document.toJS();
}
