// How each type is spread over several lines, when one is too short for it.
import { mergeSort } from '../../python/collections/merge-sort.js';
import { Instance } from '../../python/model/object.js';
import { setType, typeName, typeOf } from '../../python/model/types.js';
import { fullName } from '../../python/objects/names.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { expectStr } from '../../python/protocols/expect.js';
import { toList } from '../../python/protocols/iteration.js';
import { repr } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { checkedText, joinTexts } from '../../python/text/building.js';
import { codePointLength } from '../../python/text/code-points.js';
import { expectBytes } from '../../python/text/kinds.js';
import { declaredFields, isStored } from '../dataclasses/field.js';
import { FieldsRepr } from '../dataclasses/methods.js';
import { namespaceName } from '../types.js';
import { entryLines, itemLines, labelled, lineBreak, type Place, type Printer, shifted, stacked } from './lines.js';
import { bytesLiterals, strLiterals } from './literals.js';
import { closerOf, entriesOf, OneLine, precedes, recursionOn, shownAs } from './one-line.js';

type Spread = (value: unknown, place: Place, printer: Printer) => string;

/** `Name(…)`. */
function called(name: string, place: Place, fill: (inner: Place) => string): string {
  return `${name}(${fill(shifted(place, codePointLength(name) + 1, 1))})`;
}

/** `Name(a=1, b=2)`, which keeps no room for its parenthesis. */
function record(name: string, fields: readonly (readonly [string, unknown])[], place: Place, printer: Printer): string {
  return called(name, shifted(place, 0, -1), (inner) =>
    stacked(fields, inner, ([key, value], own) =>
      printer.around.has(value) ? `${key}=...` : labelled(printer, `${key}=`, value, own),
    ),
  );
}

/** Outside any container, adjacent literals need parentheses. */
function literals(place: Place, { style }: Printer, cut: (room: number, reserved: number) => string[]) {
  const isBare = place.level === 1;
  const { column, reserved } = isBare ? shifted(place, 1, 1) : place;
  const pieces = cut(style.width - column, reserved);
  return { count: pieces.length, isBare, text: joinTexts(pieces, lineBreak(column), (piece) => piece) };
}

const dict: Spread = (value, place, printer) =>
  entryLines(printer, '{', entriesOf(value, printer.style.sortsDicts), '}', place);

const set: Spread = (value, place, printer) => {
  const [opener, closer] = typeOf(value) === setType ? ['{', '}'] : [`${typeName(value)}({`, '})'];
  return itemLines(printer, opener, mergeSort(toList(value), precedes), closer, place);
};

const deque: Spread = (value, place, printer) => {
  const most = getAttribute(value, 'maxlen');
  return called(typeName(value), place, (inner) => {
    const items = itemLines(printer, '[', toList(value), ']', most === null ? inner : { ...inner, reserved: 1 });
    return most === null ? items : `${items},${lineBreak(inner.column)}maxlen=${repr(most)}`;
  });
};

const wrapper: Spread = (value, place, printer) =>
  printer.show(getAttribute(value, 'data'), { ...place, level: place.level - 1 });

const dataclass: Spread = (value, place, printer) => {
  const shown = (declaredFields(typeOf(value)) ?? []).filter((field) => isStored(field) && field.repr);
  const fields = shown.map(({ name }) => [name, getAttribute(value, name)] as const);
  return record(typeName(value), fields, place, printer);
};

function unlessEmpty(spread: Spread): Spread {
  return (value, place, printer) => (isTrue(value) ? spread(value, place, printer) : repr(value));
}

/** By the class whose `__repr__` a value has. It is named, so that `collections` need not be loaded. */
const SPREADS: ReadonlyMap<string, Spread> = new Map(
  Object.entries<Spread>({
    dict,
    list: (value, place, printer) => itemLines(printer, '[', toList(value), ']', place),
    tuple: (value, place, printer) => itemLines(printer, '(', toList(value), closerOf(value), place),
    set: unlessEmpty(set),
    frozenset: unlessEmpty(set),
    str: unlessEmpty((value, place, printer) => {
      const { count, isBare, text } = literals(place, printer, (...room) =>
        strLiterals(expectStr(value, 'text'), ...room),
      );
      return isBare && count > 1 ? `(${text})` : text;
    }),
    bytes: (value, place, printer) => {
      const bytes = expectBytes(value);
      const { isBare, text } = literals(place, printer, (...room) => bytesLiterals(bytes, ...room));
      return isBare && bytes.length > 4 ? `(${text})` : text;
    },
    mappingproxy: (value, place, printer) =>
      called('mappingproxy', place, (inner) => printer.show(callMethod(value, 'copy'), inner)),
    'types.SimpleNamespace': (value, place, printer) =>
      value instanceof Instance ? record(namespaceName(value), [...value.attributes], place, printer) : repr(value),
    'collections.OrderedDict': unlessEmpty((value, place, printer) =>
      called(typeName(value), place, (inner) => printer.show(toList(callMethod(value, 'items')), inner)),
    ),
    'collections.defaultdict': unlessEmpty((value, place, printer) =>
      called(typeName(value), place, (inner) => {
        const factory = printer.whole(getAttribute(value, 'default_factory'), place.level);
        return `${factory},${lineBreak(inner.column)}${dict(value, inner, printer)}`;
      }),
    ),
    'collections.Counter': unlessEmpty((value, place, printer) =>
      entryLines(printer, `${typeName(value)}({`, entriesOf(value, false, 'most_common'), '})', place),
    ),
    'collections.ChainMap': (value, place, printer) =>
      called(typeName(value), place, (inner) =>
        stacked(toList(getAttribute(value, 'maps')), inner, (map, own) => printer.show(map, own)),
      ),
    'collections.deque': unlessEmpty(deque),
    'collections.UserDict': wrapper,
    'collections.UserList': wrapper,
    'collections.UserString': wrapper,
  }),
);

function spreadFor(value: unknown): Spread | undefined {
  const type = shownAs(value);
  if (type?.members.get('__repr__') instanceof FieldsRepr) return dataclass;
  return type && SPREADS.get(fullName(type));
}

export class PrettyPrinter extends OneLine implements Printer {
  show(value: unknown, place: Place = { column: 0, reserved: 0, level: 0 }): string {
    if (this.around.has(value)) return recursionOn(value);
    const { column, reserved, level } = place;
    const spread = spreadFor(value);
    if (!spread) return this.whole(value, level);
    const line = this.within(value, level, this.style.width - column - reserved);
    if (line !== undefined) return line;
    this.around.add(value);
    const lines = spread(value, { column, reserved, level: level + 1 }, this);
    this.around.delete(value);
    return checkedText(lines);
  }
}
