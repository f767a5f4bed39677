const tags = (size) => ({
  tags: Object.fromEntries(Array.from({ length: size }, (_, index) => [`tag${index}`, index])),
  t: (text) => text,
});

const strings = (count, letters) => (size) => ({
  size,
  strings: Array.from({ length: count }, (_, index) => `${letters.repeat(size / [...letters].length)}${index}`),
});

const COLUMNS = '{{ sum(s[i] == "я" for i in range(size) for s in strings) }}';

/** Each has a template, the locals for a size, and the smaller of the two sizes that are timed. */
export const LOOPS = {
  // It shows how much of the growth is V8's own, which sorts the keys of a large object to list them.
  '`@for` with no `len`': {
    template: '<a @for="i, tag in enumerate(tags)">{{ tag }}<b @if="i < 1e9">,</b></a>',
    locals: tags,
    size: 2000,
  },
  '`len(obj)` in `@for`': {
    template: '<a @for="i, tag in enumerate(tags)">{{ tag }}<b @if="i < len(tags) - 1">,</b></a>',
    locals: tags,
    size: 2000,
  },
  '`len(obj)` in `for`': {
    template: '<python>\nmean = 0\nfor count in tags.values():\n    mean += count / len(tags)\n</python>{{ mean }}',
    locals: tags,
    size: 2000,
  },
  '`len(obj)` in `sum(…)`': {
    template: '{{ sum(count / len(tags) for count in tags.values()) }}',
    locals: tags,
    size: 2000,
  },
  '`len(obj)` beside a helper': {
    template: '<a @for="tag in tags">{{ t(tag) }} of {{ len(tags) }}</a>',
    locals: tags,
    size: 300,
  },
  '`s[i]`, 5 Cyrillic strings': { template: COLUMNS, locals: strings(5, 'яд'), size: 2000 },
  '`s[i]`, 20 with emoji': { template: COLUMNS, locals: strings(20, 'я😀'), size: 1000 },
};
