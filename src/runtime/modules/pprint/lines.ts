// The ways to lay items out over several lines.
import { concatenate, joinTexts, repeat } from '../../python/text/building.js';
import { codePointLength } from '../../python/text/code-points.js';
import type { OneLine } from './one-line.js';

export interface Place {
  /** Where the value starts, and its further lines too. */
  readonly column: number;
  /** How much has to follow it on its last line. */
  readonly reserved: number;
  /** How many containers are around it. */
  readonly level: number;
}

export interface Printer extends OneLine {
  show(value: unknown, place: Place): string;
}

export const lineBreak = (column: number) => `\n${repeat(' ', column)}`;

export function shifted({ column, reserved, level }: Place, right: number, more = 0): Place {
  return { column: column + right, reserved: reserved + more, level };
}

/** One item a line. Each but the last leaves room for its comma. */
export function stacked<Item>(
  items: readonly Item[],
  place: Place,
  show: (item: Item, place: Place) => string,
): string {
  return joinTexts(items, `,${lineBreak(place.column)}`, (item, index) =>
    show(item, index === items.length - 1 ? place : { ...place, reserved: 1 }),
  );
}

/** A value after its key or its name. */
export function labelled(printer: Printer, label: string, value: unknown, place: Place): string {
  return label + printer.show(value, shifted(place, codePointLength(label)));
}

/** `opener` may be a name and a bracket. The indent counts from the bracket. */
function bracketed({ style }: Printer, opener: string, closer: string, place: Place, fill: (inner: Place) => string) {
  const padded = opener + repeat(' ', style.indent - 1);
  return padded + fill(shifted(place, codePointLength(opener) - 1 + style.indent, closer.length)) + closer;
}

export function entryLines(
  printer: Printer,
  opener: string,
  entries: readonly (readonly unknown[])[],
  closer: string,
  place: Place,
): string {
  return bracketed(printer, opener, closer, place, (inner) =>
    stacked(entries, inner, ([key, value], own) => labelled(printer, `${printer.whole(key, own.level)}: `, value, own)),
  );
}

export function itemLines(
  printer: Printer,
  opener: string,
  items: readonly unknown[],
  closer: string,
  place: Place,
): string {
  return bracketed(printer, opener, closer, place, (inner) =>
    printer.style.isCompact
      ? packed(printer, items, inner)
      : stacked(items, inner, (item, own) => printer.show(item, own)),
  );
}

/** As many items a line as fit. One that fits on no line has lines of its own. */
function packed(printer: Printer, items: readonly unknown[], place: Place): string {
  const rows: { text: string; isClosed: boolean }[] = [];
  let used = 0;
  for (const [index, item] of items.entries()) {
    const isLast = index === items.length - 1;
    const room = printer.style.width - place.column - 1 - (isLast ? place.reserved : 0);
    const text = printer.within(item, place.level, room);
    const row = rows.at(-1);
    if (text === undefined) {
      rows.push({ text: printer.show(item, isLast ? place : { ...place, reserved: 1 }), isClosed: true });
      continue;
    }
    const size = codePointLength(text);
    const joins = row !== undefined && !row.isClosed && used + size <= room;
    if (joins) row.text = concatenate(row.text, `, ${text}`);
    else rows.push({ text, isClosed: false });
    used = (joins ? used : 0) + size + 2;
  }
  return stacked(rows, place, ({ text }) => text);
}
