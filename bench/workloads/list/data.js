const KINDS = ['Saucepan', 'Chopping board', 'Bread knife', 'Mixing bowl', 'Cast iron skillet', 'Teapot', 'Whisk'];

/** A shop's listing. One summary in ten needs escaping. */
export const data = (rows = 100) => ({
  title: 'Kitchen tools',
  products: Array.from({ length: rows }, (_, index) => ({
    id: 1000 + index,
    name: `${KINDS[index % KINDS.length]} no. ${index + 1}`,
    summary:
      index % 10 === 0
        ? `The cook's favourite: 12" wide, for stove & oven.`
        : `Made to last, easy to clean and guaranteed for ${2 + (index % 9)} years.`,
    price: `$${(4.99 + index * 1.5).toFixed(2)}`,
    inStock: index % 6 !== 0,
  })),
});
