import { errorAt } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { propsDeclaredBy } from '../../markup/code.js';
import { boundTags } from '../../markup/function-tags.js';
import { htmlName, type Node } from '../../markup/tree.js';
import { startsAsXml } from '../../markup/xml.js';
import { bindingsOf } from '../../python/syntax/bindings.js';
import type { Statement } from '../../python/syntax/nodes.js';
import { walk } from '../../python/syntax/walk.js';
import type { PropsDeclaration, Template } from '../template.js';
import { Analysis, type File, type Findings } from './analysis.js';
import { bareKeysIn } from './bare-keys.js';
import { analyseSiblings } from './content.js';
import { nativeTags } from './native-tags.js';
import { placeholdersIn } from './placeholders.js';
import { scopingOf } from './scoped-styles.js';
import { analyseTopLevel } from './top-level.js';
import { hasRuleThatShowsWhitespace } from './whitespace.js';

/** Names that phml gives a meaning, which no attribute can fill. */
const NEVER_PROPS = new Set(['attrs', 'slots', 'Props']);

export function analyse(
  source: Source,
  tree: readonly Node[],
  options: Pick<File, 'role' | 'components' | 'markdown' | 'base' | 'dialect'>,
): Template {
  const { role } = options;
  const hasDoctype = tree.some(({ type }) => type === 'doctype');
  const omitsHtmlTag = hasDoctype || tree.some((node) => htmlName(node) === 'body');
  const findings: Findings = {
    statements: new Map(),
    reads: new Set(),
    python: [],
    nameSets: new Map(),
    slotPlaces: [],
    inSections: [],
  };
  const natives = nativeTags(source, tree, options);
  const analysis = new Analysis(
    source,
    { ...options, omitsHtmlTag, natives, scoping: scopingOf(source, tree), mayBind: boundTags(source, tree) },
    findings,
    analyseSiblings,
  );
  const isXml = options.dialect === 'xml' || startsAsXml(tree);
  const body = analyseTopLevel(tree, analysis.within({ isXml, isPreformatted: hasRuleThatShowsWhitespace(tree) }));

  const sheetStarts = new Set(Array.from(analysis.file.scoping?.sheets.keys() ?? [], ({ start }) => start));

  const module = withPropsDeclaration(source, [...findings.statements.keys()]);
  for (const step of module) {
    if (step.nodeType === 'Props') for (const { fallback } of step.props) analysis.reading(fallback);
    else analysis.reading(step, 'other', findings.statements.get(step));
  }
  const declaration = module.find((step) => step.nodeType === 'Props');
  const names = declaration?.props.map(({ name }) => name) ?? (role === 'component' ? [...findings.reads] : []);
  const props = [...new Set(names)].filter((name) => declaration || !NEVER_PROPS.has(name));
  const assigns = new Map(module.flatMap(assignsOf));

  return {
    source,
    role,
    module,
    body,
    props,
    propIndex: new Map(props.map((name, index) => [name, index])),
    declaresProps: declaration !== undefined,
    reads: findings.reads,
    python: findings.python,
    assigns,
    bareKeys: bareKeysIn(findings.python, assigns),
    placeholders: placeholdersIn(findings, assigns),
    hasDoctype,
    sheets: body
      .filter((content) => content.kind === 'tag')
      .filter(({ start, part, isForHead }) => part === 'style' && !isForHead && sheetStarts.has(start)),
    slotPlaces: findings.slotPlaces,
  };
}

function withPropsDeclaration(source: Source, statements: readonly Statement[]): (Statement | PropsDeclaration)[] {
  let isDeclared = false;
  return statements.map((statement) => {
    const props = propsDeclaredBy(source, statement);
    if (props ? isDeclared : bindingsOf([statement]).assigned.has('Props') && !importsFromPyml(statement)) {
      throw errorAt(
        source,
        statement.start,
        'INVALID_PROPS',
        'Props can be set only once, at the top level of <python>',
      );
    }
    isDeclared ||= props !== undefined;
    return props ? { nodeType: 'Props', props } : statement;
  });
}

/** Its `Props` is the class that a function's props have, and declares nothing. */
function importsFromPyml(statement: Statement): boolean {
  return statement.nodeType === 'ImportFrom' && statement.module === 'pyml';
}

function assignsOf(step: Statement | PropsDeclaration): [name: string, offset: number][] {
  if (step.nodeType === 'Props') return step.props.map(({ name, fallback }) => [name, fallback.start]);
  const globals = walk(step).flatMap((node) => (node.nodeType === 'Global' ? node.names : []));
  return [...bindingsOf([step]).assigned, ...globals].map((name) => [name, step.start]);
}
