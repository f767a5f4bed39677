import { escapeHtml } from '../escape.js';

export function render({ title, orders }) {
  let html = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(title)}</title><link rel="stylesheet" href="/site.css"></head><body><h1>${escapeHtml(title)}</h1>`;
  html +=
    '<table><thead><tr><th>Order</th><th>Date</th><th>Customer</th><th>Items</th><th>Status</th></tr></thead><tbody>';
  for (const order of orders) {
    const status = escapeHtml(order.status);
    html += `<tr><td>${order.id}</td><td>${escapeHtml(order.date)}</td><td>${escapeHtml(order.customer)}</td><td class="number">${order.quantity}</td><td class="${status}">${status}</td></tr>`;
  }
  return `${html}</tbody></table></body></html>`;
}
