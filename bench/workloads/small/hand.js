import { escapeHtml } from '../escape.js';

export function render({ title, links, user, year, company }) {
  let html = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(title)}</title><link rel="stylesheet" href="/site.css"></head><body><nav><ul>`;
  for (const link of links) html += `<li><a href="${escapeHtml(link.url)}">${escapeHtml(link.label)}</a></li>`;
  html += `</ul></nav><main><h1>Welcome back, ${escapeHtml(user.name)}</h1>`;
  html += user.unread
    ? `<p class="notice">You have <a href="/inbox">${user.unread} unread messages</a>.</p>`
    : '<p>You have read everything.</p>';
  html += `<form method="post" action="/account"><label>Email <input type="email" name="email" value="${escapeHtml(user.email)}"></label></form></main>`;
  return `${html}<footer>Copyright ${year} ${escapeHtml(company)}</footer></body></html>`;
}
