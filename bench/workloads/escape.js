const SPECIAL = /[&<>"']/;

/** The hand-written pages' escaper, for text and quoted attributes. Most strings need only the one native scan. */
export function escapeHtml(text) {
  if (!SPECIAL.test(text)) return text;
  let html = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const entity = entityOf(text.charCodeAt(index));
    if (entity === undefined) continue;
    html += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return html + text.slice(copied);
}

function entityOf(code) {
  switch (code) {
    case 34:
      return '&quot;';
    case 38:
      return '&amp;';
    case 39:
      return '&#39;';
    case 60:
      return '&lt;';
    case 62:
      return '&gt;';
    default:
      return undefined;
  }
}
