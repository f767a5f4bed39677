import { authored, linesOf, type Place, positionOf } from './source.js';

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const WIDTH = 120;

/** The lines around a place, numbered, with a caret under its column. */
export function excerpt(place: Place): string {
  const { line, column } = positionOf(place);
  const first = Math.max(1, line - LINES_BEFORE);
  const lines = linesOf(authored(place).source);
  const last = Math.min(lines.count, line + LINES_AFTER);
  const gutter = String(last).length;
  // A minified file is one long line: show the part that holds the column.
  const skipped = column > WIDTH - 20 ? column - WIDTH / 2 : 0;

  const numbers = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const rows = numbers.flatMap((number) => {
    const shown = lines.characters(number, skipped, WIDTH);
    const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown.join('')}`.trimEnd();
    if (number !== line) return [row];
    const padding = shown.slice(0, column - 1 - skipped).map((character) => (character === '\t' ? '\t' : ' '));
    return [row, `  ${' '.repeat(gutter)} | ${padding.join('')}^`];
  });
  return rows.join('\n');
}
