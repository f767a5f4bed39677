const TOPICS = [
  'Knives',
  'Pots & pans',
  'Baking',
  'Stocks',
  'Sauces',
  'Roasting',
  'Pickling',
  'Bread',
  'Tea',
  'Storage',
];
const TEXT =
  'Warm the pan slowly, add a thin film of oil and wipe off all that you can. Leave it in a hot oven for an hour, then let it cool where it is. ';

/** A page of a manual, inside the manual's layout, inside the site's. */
export const data = (rows = 6) => ({
  site: { name: 'Kitchen Manual', licence: 'Free to copy and share' },
  contents: TOPICS.map((label, index) => ({ label, url: `/manual/chapter-${index + 1}` })),
  article: {
    title: 'Caring for cast iron',
    summary: 'How to season, clean & store a cast iron pan.',
    updated: '4 March 2025',
    sections: Array.from({ length: rows }, (_, index) => ({
      id: `step-${index + 1}`,
      heading: `Step ${index + 1}`,
      text: TEXT.repeat(2),
      tip: index % 2 === 0 ? "Don't leave it to soak." : null,
    })),
  },
});
