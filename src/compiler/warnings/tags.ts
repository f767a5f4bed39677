import type { Source } from '../../errors/source.js';
import { didYouMean, slipFor } from '../../errors/suggest.js';
import { isStandard } from '../../markup/elements.js';
import { componentName } from '../../markup/tags.js';
import type { Tag } from '../template.js';
import type { Finding, Neighbours } from './warning.js';

export function* checkTag(tag: Tag, source: Source, { names }: Neighbours): Iterable<Finding> {
  const { name, start } = tag;
  const lower = name.toLowerCase();
  if (lower === 'script' || lower === 'style') yield* checkBraces(tag, source);

  // `<DIV>` is an old habit of HTML's; `<Button>` is how a component is written.
  if (/^[A-Z].*[a-z]/.test(name)) {
    const reason = `there is no component <${name}>, so this is HTML's <${lower}>.`;
    const remedy = didYouMean(name, names, (near) => `<${near}>`) || ' Add the component, or write it in lower case';
    yield ['NOT_A_COMPONENT', start, reason + remedy];
  } else if (!isStandard(lower) && !names.includes(componentName(name))) {
    const meant = slipFor(componentName(name), names);
    if (meant) yield ['NOT_A_COMPONENT', start, `<${name}> is output as it is. Did you mean <${meant}>?`];
  }

  for (const attribute of tag.attributes) {
    if (attribute.kind !== 'bound' || attribute.name !== 'key') continue;
    const reason = ':key only outputs key="…", as a loop needs no key: leave it out, or write ::key for Alpine or Vue';
    yield ['FOREIGN_HABIT', attribute.start, reason];
  }
}

function* checkBraces({ name, start, attributes, children }: Tag, { text }: Source): Iterable<Finding> {
  const type = attributes.find((attribute) => attribute.kind === 'literal' && attribute.name.toLowerCase() === 'type');
  const isTemplate = type?.kind === 'literal' && /template|handlebars|mustache|html|babel|jsx/i.test(type.value ?? '');
  const [body] = children;
  const [braces] = (body?.kind === 'markup' && /\{\{\s*[\p{ID_Start}_][^{}\n]*\}\}/u.exec(body.html)) || [];
  if (!braces || isTemplate) return;
  const remedy =
    name.toLowerCase() === 'script'
      ? `pass values with <script @vars="{'name': value}">`
      : 'set a custom property in a style attribute, and read it with var()';
  const reason = `{{ }} is plain text in <${name}>: ${remedy}. If it is meant as text, add @raw`;
  yield ['LITERAL_BRACES', Math.max(start, text.indexOf(braces, start)), reason];
}
