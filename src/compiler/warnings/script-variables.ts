import { words } from '../../markup/elements.js';
import { isText } from '../../python/syntax/nodes.js';
import { isClassicScript } from '../generate/script.js';
import type { Tag, Template } from '../template.js';
import type { Finding } from './warning.js';

/** What libraries take from `window`, and an app might also call its data. */
const NEEDED = words('close crypto fetch frames history navigator open opener parent performance print screen self');

export function* checkScriptVariables(tag: Tag, { bareKeys }: Template): Iterable<Finding> {
  const { data } = tag;
  if (data?.kind !== 'vars' || data.value.nodeType !== 'Dict' || !isClassicScript(tag)) return;
  for (const key of data.value.keys) {
    if (!key) continue;
    const name = key.nodeType === 'Name' && bareKeys.has(key) ? key.id : isText(key) ? key.value : '';
    if (NEEDED.has(name))
      yield [
        'HIDDEN_GLOBAL',
        key.start,
        `this may hide window.${name} from every script of the page: choose another name, or add type="module"`,
      ];
  }
}
