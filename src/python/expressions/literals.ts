import type { Context } from '../context.js';
import { type Js, quote } from '../js.js';
import { isText, type Node } from '../syntax/nodes.js';

export function compileConstant(node: Node<'Constant'>, context: Context): Js {
  const value: unknown = node.value;
  if (node.kind === 'ellipsis') return context.unit.helper('Ellipsis');
  if (typeof value === 'number' || typeof value === 'bigint') return compileNumber(value, node, context);
  if (typeof value === 'string') return node.kind === 'bytes' ? compileBytes(value, context) : quote(value);
  return `${value}`;
}

/** `value` is the literal's own, or its negation. */
export function compileNumber(value: number | bigint, { kind }: Node<'Constant'>, context: Context): Js {
  if (kind === 'float' && Number.isInteger(value)) {
    return context.unit.constant(context.use('makeFloat', Object.is(value, -0) ? '-0' : `${value}`));
  }
  const literal = kind === 'float' || Number.isSafeInteger(Number(value)) ? `${value}` : `${BigInt(value)}n`;
  return value < 0 ? `(${literal})` : literal;
}

function compileBytes(latin1: string, context: Context): Js {
  return context.unit.constant(`new Uint8Array([${Buffer.from(latin1, 'latin1').join(', ')}])`);
}

const CONVERSIONS = { s: 'str', r: 'repr', a: 'ascii' } as const;

export function compileFString(node: Node<'JoinedStr' | 'FormattedValue'>, context: Context): Js {
  if (node.nodeType === 'FormattedValue') return compileField(node, context);
  const text = `(${node.values.map(context.expression).join(' + ') || '""'})`;
  return node.values.length > 1 ? context.attempt(node, 'checkedText', text) : text;
}

/** A replacement field, as text or as HTML. */
export function compileField(node: Node<'FormattedValue'>, context: Context, asHtml = false): Js {
  const conversion = Object.entries(CONVERSIONS).find(([letter]) => letter.charCodeAt(0) === node.conversion);
  const value = context.expression(node.value);
  const converted = conversion ? context.attempt(node, conversion[1], value) : value;
  const { format_spec: spec } = node;
  if (!spec)
    return asHtml ? context.attempt(node, 'htmlOfField', converted) : context.attempt(node, 'format', converted, '""');
  const [known, more] = spec.nodeType === 'JoinedStr' ? spec.values : [];
  if (known && !more && isText(known)) {
    const formatter = context.use(
      'formatter',
      quote(known.value),
      ...(asHtml ? [context.unit.helper('escapeText')] : []),
    );
    return `${context.unit.constant(formatter)}(${converted}, at = ${node.start})`;
  }
  const text = context.attempt(node, 'format', converted, context.expression(spec));
  return asHtml ? context.use('escapeText', text) : text;
}
