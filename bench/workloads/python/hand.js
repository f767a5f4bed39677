import { escapeHtml } from '../escape.js';
import { dozens, loose, money, percent, rank, ranked, revenue, totalOf } from './helpers.js';

export function render({ title, sales }) {
  const total = totalOf(sales);
  let html = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(title)}</title><link rel="stylesheet" href="/site.css"></head><body><h1>${escapeHtml(title)}</h1>`;
  html +=
    '<table><thead><tr><th>Rank</th><th>Product</th><th>Sold</th><th>Revenue</th><th>Share</th></tr></thead><tbody>';
  let index = 0;
  for (const sale of ranked(sales)) {
    const amount = revenue(sale);
    html += `<tr><td>${rank(index++)}</td><td>${escapeHtml(sale.name)} (${escapeHtml(sale.code.toUpperCase())})</td>`;
    html += `<td>${dozens(sale.units)} dozen and ${loose(sale.units)}</td><td>$${money(amount)}</td><td>${percent(amount, total)}%</td></tr>`;
  }
  return `${html}</tbody></table><p>Total: $${money(total)}</p></body></html>`;
}
