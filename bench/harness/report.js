import { ENGINES } from './catalogue.js';

/** Three significant digits, or the whole number. A figure that was not measured is a dash. */
export function figure(value) {
  if (!Number.isFinite(value)) return '–';
  return value >= 99.95 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);
}

export const ratio = (value) => (Number.isFinite(value) ? `${value.toFixed(2)}×` : '–');

export const namesOf = (engines) => engines.map((engine) => ENGINES[engine]);

/** A Markdown section with one table, padded so that it also reads in a terminal. */
export function printTable(title, note, header, rows) {
  const widths = header.map((_, column) => Math.max(4, ...[header, ...rows].map((row) => row[column].length)));
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]));
  const rule = widths.map((width, column) => (column ? ':' : '-').padStart(width, '-'));
  const lines = [header, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`);
  console.log(`\n## ${title}\n\n${note}\n\n${lines.join('\n')}`);
}
