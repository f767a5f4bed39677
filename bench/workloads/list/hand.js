import { escapeHtml } from '../escape.js';

export function render({ title, products }) {
  let html = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(title)}</title><link rel="stylesheet" href="/site.css"></head><body><h1>${escapeHtml(title)}</h1><ul class="products">`;
  for (const product of products) {
    html += `<li class="product" data-id="${product.id}"><h2><a href="/products/${product.id}">${escapeHtml(product.name)}</a></h2><p>${escapeHtml(product.summary)}</p>`;
    html += product.inStock
      ? `<p class="price">${escapeHtml(product.price)}</p></li>`
      : '<p class="sold-out">Sold out</p></li>';
  }
  return `${html}</ul></body></html>`;
}
