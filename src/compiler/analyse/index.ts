import { errorAt } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { propsDeclaredBy } from '../../markup/code.js';
import type { Node } from '../../markup/tree.js';
import { bindingsOf } from '../../python/syntax/bindings.js';
import type { Statement } from '../../python/syntax/nodes.js';
import type { Content, PropsDeclaration, Role, Template } from '../template.js';
import { Analysis, type ComponentCatalogue, type Findings } from './analysis.js';
import { analyseSiblings } from './content.js';
import { hasRuleThatShowsWhitespace } from './whitespace.js';

/** Names that phml gives a meaning, which no attribute can fill. */
const NEVER_PROPS = new Set(['attrs', 'slots', 'Props']);

export function analyse(source: Source, tree: readonly Node[], role: Role, components: ComponentCatalogue): Template {
  const findings: Findings = { statements: [], reads: new Set(), slotPlaces: [], slotNames: [] };
  const analysis = new Analysis(source, components, findings, analyseSiblings);
  const body = analysis.within({ isPreformatted: hasRuleThatShowsWhitespace(tree) }).content(tree, role === 'view');

  const module = withPropsDeclaration(source, findings.statements);
  for (const step of module) {
    for (const python of step.nodeType === 'Props' ? step.props.map(({ fallback }) => fallback) : [step])
      analysis.reading(python);
  }
  const declaration = module.find((step) => step.nodeType === 'Props');
  const props = declaration?.props.map(({ name }) => name) ?? (role === 'component' ? [...findings.reads] : []);

  return {
    source,
    role,
    module,
    body: role === 'component' ? withoutOuterLines(body) : body,
    props: [...new Set(props)].filter((name) => declaration || !NEVER_PROPS.has(name)),
    declaresProps: declaration !== undefined,
    reads: findings.reads,
    hasDoctype: tree.some(({ type }) => type === 'doctype'),
    slotPlaces: findings.slotPlaces,
  };
}

function withPropsDeclaration(source: Source, statements: readonly Statement[]): (Statement | PropsDeclaration)[] {
  let isDeclared = false;
  return statements.map((statement) => {
    const props = propsDeclaredBy(source, statement);
    if (props ? isDeclared : bindingsOf([statement]).assigned.has('Props')) {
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

/** The line ends around a component's markup belong to its file: `<Name />, hello` must not gain a space. */
function withoutOuterLines(body: readonly Content[]): Content[] {
  const isBlank = (content: Content) => content.kind === 'text' && /^[ \t\n\f]*$/.test(content.html);
  const trimmed = body.slice(
    body.findIndex((content) => !isBlank(content)),
    body.findLastIndex((content) => !isBlank(content)) + 1,
  );
  return trimmed.map((content, index) => {
    if (content.kind !== 'text') return content;
    const html = index === 0 ? content.html.replace(/^[ \t]*\n[ \t\n]*/, '') : content.html;
    return { kind: 'text', html: index === trimmed.length - 1 ? html.replace(/(?<!\n)\n+$/, '') : html };
  });
}
