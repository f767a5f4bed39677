/** A sales report, which the template sorts, totals and formats. */
export const data = (rows = 100) => ({
  title: 'Sales by product',
  sales: Array.from({ length: rows }, (_, index) => ({
    name: `${index % 10 === 0 ? 'Cup & saucer' : 'Dinner plate'} ${index + 1}`,
    code: `kt-${1000 + index}`,
    units: 5 + ((index * 7919) % 900),
    cents: 199 + ((index * 104_729) % 4800),
  })),
});
