import { setTimeout as sleep } from 'node:timers/promises';

/** The kinds of tea, and the colour of each in the cup. */
export const kinds = {
  green: '#b9c45a',
  white: '#ecd9a0',
  oolong: '#dd9f3c',
  black: '#a4471d',
  herbal: '#b8324f',
};

// The shelf is kept in memory, so a restart resets it.
const teas = [
  { name: 'Sencha', kind: 'green', celsius: 75, seconds: 60, notes: 'Fresh grass, sea air, sweet peas' },
  { name: 'Silver Needle', kind: 'white', celsius: 80, seconds: 240, notes: 'Melon, hay, honeysuckle' },
  { name: 'Tieguanyin', kind: 'oolong', celsius: 90, seconds: 150, notes: 'Orchid, butter, toasted rice' },
  { name: 'Assam', kind: 'black', celsius: 100, seconds: 210, notes: 'Malt, dates, dark toast' },
  { name: 'Hibiscus', kind: 'herbal', celsius: 100, seconds: 300, notes: 'Cranberry, rhubarb, lemon peel' },
  { name: 'Longjing', kind: 'green', celsius: 80, seconds: 120, notes: 'Chestnut, green beans, cream' },
].map((tea, index) => ({ id: index + 1, ...tea }));

export function listTeas(kind) {
  return kind ? teas.filter((tea) => tea.kind === kind) : teas;
}

export function findTea(id) {
  return teas.find((tea) => String(tea.id) === id);
}

/** Stands in for a slow service, which takes `SUPPLIER_DELAY` milliseconds over each price. */
export async function* askSupplier() {
  for (const tea of teas) {
    await sleep(Number(process.env.SUPPLIER_DELAY || 350));
    yield { tea, cents: 2400 - 20 * tea.celsius + tea.seconds };
  }
}

/** Gives `{ tea }` if the form is valid. Otherwise gives `{ form, errors }`, to show the form again. */
export function addTea(body = {}) {
  const text = (field) => (typeof body[field] === 'string' ? body[field].trim() : '');
  const form = Object.fromEntries(['name', 'kind', 'celsius', 'seconds', 'notes'].map((field) => [field, text(field)]));
  const errors = validate(form);
  if (Object.keys(errors).length > 0) return { form, errors };

  const tea = { ...form, id: teas.length + 1, celsius: Number(form.celsius), seconds: Number(form.seconds) };
  teas.push(tea);
  return { tea };
}

function validate({ name, kind, celsius, seconds, notes }) {
  const isBetween = (text, least, most) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most;
  const errors = {};
  if (!name) errors.name = 'Give the tea a name.';
  if (name.length > 40) errors.name = 'Keep the name to 40 characters.';
  if (!Object.hasOwn(kinds, kind)) errors.kind = 'Choose a kind.';
  if (!isBetween(celsius, 40, 100)) errors.celsius = 'Use a whole number from 40 to 100.';
  if (!isBetween(seconds, 10, 900)) errors.seconds = 'Use a whole number from 10 to 900.';
  if (notes.length > 120) errors.notes = 'Keep the notes to 120 characters.';
  return errors;
}
