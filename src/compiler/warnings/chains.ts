import { NUMBERING } from '../../errors/hints/constructs.js';
import type { Chain } from '../template.js';
import type { Finding } from './warning.js';

export function* checkChain({ branches }: Chain): Iterable<Finding> {
  for (const { loop, body } of branches) {
    const root = body.at(-1);
    if (root?.kind === 'tag' && root.name === 'template' && root.attributes.length === 0)
      yield [
        'FOREIGN_HABIT',
        root.start,
        'a browser shows nothing of a <template>: write <Template> to output its children',
      ];
    if (loop?.target.nodeType !== 'Tuple' || loop.iterable.nodeType === 'Call') continue;
    const [, second] = loop.target.elts;
    if (second?.nodeType === 'Name' && /^(?:i|idx|index)$/.test(second.id))
      yield ['FOREIGN_HABIT', second.start, `this unpacks each item, so ${second.id} is no index. ${NUMBERING}`];
  }
}
