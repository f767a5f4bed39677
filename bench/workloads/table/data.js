const STATUSES = ['paid', 'shipped', 'delivered', 'refunded'];

/** An export of orders: many short cells, and a page large enough to keep the garbage collector busy. */
export const data = (rows = 10_000) => ({
  title: 'All orders',
  orders: Array.from({ length: rows }, (_, index) => ({
    id: 100_000 + index,
    date: new Date(Date.UTC(2025, 0, 1 + (index % 365))).toISOString().slice(0, 10),
    customer: `${index % 25 === 0 ? 'Bed & Breakfast' : 'Customer'} ${100 + (index % 900)}`,
    quantity: 1 + (index % 12),
    status: STATUSES[index % STATUSES.length],
  })),
});
