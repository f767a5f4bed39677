import { didYouMean } from '../../errors/suggest.js';
import { DEFAULT_SLOT } from '../../runtime/html/components.js';
import { findRoots } from '../generate/roots.js';
import { surplusOf } from '../mistakes/props.js';
import { isKnownAttribute } from '../mistakes/standard-attributes.js';
import { slotsOf } from '../page-facts.js';
import type { ComponentCall, Template } from '../template.js';
import type { Finding } from './warning.js';

export function* checkCall(call: ComponentCall, callee: Template): Iterable<Finding> {
  yield* checkAttributes(call, callee);
  yield* checkFills(call, callee);
}

function* checkAttributes(call: ComponentCall, callee: Template): Iterable<Finding> {
  const dropsAttributes = !callee.reads.has('attrs') && findRoots(callee.body).length === 0;
  for (const { attribute, meant } of surplusOf(call, callee)) {
    const { name, start } = attribute;
    if (meant && (callee.declaresProps || !isKnownAttribute(name))) {
      yield ['MISSPELT_PROP', start, `<${call.name}> has no prop ${name}. Did you mean ${meant}?`];
    } else if (dropsAttributes && name !== 'slot') {
      const reason = `<${call.name}> has no single root element, so ${name} is dropped: put @attrs="attrs" on one of its elements`;
      yield ['DROPPED_ATTRIBUTE', start, reason];
    }
  }
}

function* checkFills({ name, start, fills }: ComponentCall, callee: Template): Iterable<Finding> {
  if (callee.reads.has('slots')) return;
  const slots = slotsOf(callee);
  for (const { slot } of fills.filter((fill) => !slots.includes(fill.slot))) {
    const reason =
      slot === DEFAULT_SLOT
        ? `<${name}> has no <Slot />, so its children are dropped: add one to the component`
        : `<${name}> has no slot "${slot}", so that fill is dropped.${didYouMean(slot, slots, (near) => `"${near}"`) || ` Add <Slot name="${slot}" /> to the component`}`;
    yield ['UNKNOWN_SLOT', start, reason];
  }
}
