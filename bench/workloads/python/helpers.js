// For the engines whose templates cannot hold code. They are called inside the render.
export const revenue = (sale) => (sale.units * sale.cents) / 100;
export const ranked = (sales) => sales.toSorted((a, b) => revenue(b) - revenue(a));
export const totalOf = (sales) => sales.reduce((sum, sale) => sum + revenue(sale), 0);
export const rank = (index) => String(index + 1).padStart(3, '0');
export const upper = (text) => text.toUpperCase();
export const dozens = (units) => Math.floor(units / 12);
export const loose = (units) => units % 12;
export const percent = (part, whole) => ((part / whole) * 100).toFixed(1);

// `Intl.NumberFormat` would say the same, more slowly.
export const money = (amount) => amount.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',');
