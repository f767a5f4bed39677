import { escapeHtml } from '../escape.js';

export function render({ title, posts }) {
  let html = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(title)}</title><link rel="stylesheet" href="/site.css"></head><body><h1>${escapeHtml(title)}</h1>`;
  for (const post of posts) {
    html += `<article id="post-${post.id}"><h2>${escapeHtml(post.subject)}</h2><p>${escapeHtml(post.body)}</p><pre><code>${escapeHtml(post.code)}</code></pre></article>`;
  }
  return `${html}</body></html>`;
}
