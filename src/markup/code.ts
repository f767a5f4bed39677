import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { withMacrosExpanded } from '../python/syntax/macros.js';
import { type Expression, isText, type Statement } from '../python/syntax/nodes.js';
import { parseExpression, parseStatements, tryParsing } from '../python/syntax/parse.js';
import { dedented, Snippet } from '../python/syntax/snippet.js';
import { propName } from '../runtime/html/components.js';
import { attributeCode } from './embedded.js';
import type { Attribute, Element, Interpolation } from './tree.js';

// Reads the Python that the nodes of the tree hold.

export function statementsOf(source: Source, { children: [code] }: Element): Statement[] {
  return code ? parseStatements(withMacrosExpanded(dedented(source, code.start, code.end))) : [];
}

/** `{{ }}` holds statements, or else one expression that runs over several lines. */
export function interpolatedCode(source: Source, { code: { start, end } }: Interpolation): Statement[] {
  try {
    return parseStatements(dedented(source, start, end));
  } catch (error) {
    const value = tryParsing(() => parseExpression(Snippet.of(source, start, end)));
    if (!value) throw error;
    return [{ ...value, nodeType: 'Expr', value }];
  }
}

export type Result = Extract<Statement, { nodeType: 'Expr' | 'Assign' | 'AugAssign' | 'AnnAssign' }>;

/** `a: 1` is an annotation to Python, and assigns nothing. */
export function givesValue(statement: Statement): statement is Result {
  if (statement.nodeType === 'AnnAssign') return Boolean(statement.value);
  return ['Expr', 'Assign', 'AugAssign'].includes(statement.nodeType);
}

export function valueCode(source: Source, { name, start, value }: Attribute): Snippet {
  if (!value) throw errorAt(source, start, 'INVALID_DIRECTIVE', `${name} needs a value, as in ${name}="…"`);
  const snippet = attributeCode(source, value);
  if (/^\s*\{\{.*\}\}\s*$/s.test(snippet.text)) {
    throw errorAt(source, value.start, 'INVALID_DIRECTIVE', `the value of ${name} is Python already: leave out {{ }}`);
  }
  return snippet;
}

/** The names in `@let="row, index"`. */
export function letNames(source: Source, attribute: Attribute): string[] {
  const names = parseExpression(valueCode(source, attribute));
  return (names.nodeType === 'Tuple' ? names.elts : [names]).map((name) => {
    if (name.nodeType === 'Name') return name.id;
    throw errorAt(source, name.start, 'INVALID_DIRECTIVE', '@let takes names, as in @let="row, index"');
  });
}

export interface Prop {
  readonly name: string;
  readonly fallback: Expression;
}

/** What `Props = {…}` declares, or undefined for any other statement. */
export function propsDeclaredBy(source: Source, statement: Statement): Prop[] | undefined {
  if (statement.nodeType !== 'Assign' && statement.nodeType !== 'AnnAssign') return undefined;
  const target = statement.nodeType === 'Assign' ? statement.targets[0] : statement.target;
  const { value } = statement;
  if (target?.nodeType !== 'Name' || target.id !== 'Props' || !value) return undefined;

  const invalid = ({ start }: Expression) =>
    errorAt(source, start, 'INVALID_PROPS', 'Props must be written out as a dict of names, as in {"title": ""}');
  if (value.nodeType !== 'Dict') throw invalid(value);
  return value.values.map((fallback, index) => {
    const key = value.keys[index];
    if (key?.nodeType === 'Name') return { name: key.id, fallback };
    if (key && isText(key) && /^[\p{ID_Start}_][\p{ID_Continue}-]*$/u.test(key.value)) {
      return { name: propName(key.value), fallback };
    }
    throw invalid(key ?? fallback);
  });
}
