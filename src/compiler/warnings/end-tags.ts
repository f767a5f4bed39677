import { isEndedBy } from '../../markup/elements.js';
import type { Chain, Content } from '../template.js';
import { descendants } from '../walk.js';
import type { Finding, Neighbours } from './warning.js';

/** A component's `<li>` ends the open one only in the browser. To phml it is inside, and shares that one's condition. */
export function* checkEndTags({ branches }: Chain, { templateOf }: Neighbours): Iterable<Finding> {
  const outermost = (contents: readonly Content[]) => descendants(contents, ({ kind }) => kind === 'chain');
  for (const { body } of branches) {
    const tag = body.at(-1);
    // A block in a paragraph is everyday HTML, and is meant to share its condition.
    if (tag?.kind !== 'tag' || tag.isXml || /^(?:p|head)$/i.test(tag.name)) continue;
    const ends = (content: Content) =>
      content.kind === 'tag' && isEndedBy(tag.name.toLowerCase(), content.name.toLowerCase());
    for (const call of outermost(tag.children)) {
      if (call.kind !== 'component' || !outermost(templateOf(call.name, call.dialect).body).some(ends)) continue;
      const reason = `<${call.name}> is inside the <${tag.name}> before it, and is output only when that is: write </${tag.name}> first`;
      yield ['MISSING_END_TAG', call.start, reason];
    }
  }
}
