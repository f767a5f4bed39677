import { filterHint, isFilter } from '../../errors/hints/filters.js';
import { FOREIGN_NAMES } from '../../errors/hints/names.js';
import { slipFor } from '../../errors/suggest.js';
import type { Node } from '../../python/syntax/nodes.js';
import { walk } from '../../python/syntax/walk.js';
import { builtins } from '../../runtime/builtins.js';
import { BUILTIN_MODULES, isStandIn } from '../../runtime/modules/index.js';
import { isUnbound } from '../mistakes/python.js';
import type { Reading, Template } from '../template.js';
import type { IsExpected } from './expected-names.js';
import { checkKeys } from './keys.js';
import type { Finding } from './warning.js';

// Any name that a file does not bind may be a local, so none of these can be an error.

type UnboundName = (node: Node | undefined) => string | undefined;

export function* checkPython(reading: Reading, template: Template, isExpected: IsExpected): Iterable<Finding> {
  const unbound: UnboundName = (node) =>
    node?.nodeType === 'Name' && isUnbound(node.id, reading, template) ? node.id : undefined;
  for (const node of walk(reading.node)) {
    yield* checkHabits(node, unbound, isExpected);
    if (node.nodeType === 'Dict') yield* checkKeys(node, reading, template);
    if (node.nodeType !== 'Name' || template.bareKeys.has(node) || reading.unseen.includes(node.id)) continue;
    const name = unbound(node);
    const meant = name && !builtins.has(name) && slipFor(name, [...reading.locals, ...template.assigns.keys()]);
    // `item in items` binds one of the two, and takes the other from outside.
    if (name && meant && !isExpected(name) && meant !== `${name}s` && name !== `${meant}s`)
      yield [
        'MISSPELT_NAME',
        node.start,
        `nothing in this file binds ${name}. Did you mean ${meant}?`,
        { name, isGiven: false },
      ];
  }
}

function* checkHabits(node: Node, unbound: UnboundName, isExpected: IsExpected): Iterable<Finding> {
  if (node.nodeType === 'BinOp' && node.op.nodeType === 'BitOr') {
    const filter = unbound(node.right.nodeType === 'Call' ? node.right.func : node.right);
    if (filter && isFilter(filter) && !builtins.has(unbound(node.left) ?? ''))
      yield [
        'FOREIGN_HABIT',
        node.right.start,
        `| is Python's bitwise or. ${filterHint(filter)}`,
        { name: filter, isGiven: false },
      ];
  }
  if (node.nodeType !== 'Attribute' && node.nodeType !== 'Call') return;
  const owner = unbound(node.nodeType === 'Attribute' ? node.value : node.func);
  if (!owner) return;
  const hint = FOREIGN_NAMES.get(owner);
  const premise = { name: owner, isGiven: false };
  if (hint) yield ['FOREIGN_HABIT', node.start, `nothing in this file binds ${owner}. ${hint}`, premise];
  else if (BUILTIN_MODULES.has(owner) && !isStandIn(owner) && !isExpected(owner))
    yield ['MISSING_IMPORT', node.start, `${owner} is not imported: write \`import ${owner}\` in <python>`, premise];
}
