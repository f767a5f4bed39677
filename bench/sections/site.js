import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { withSubjects } from '../harness/processes.js';
import { figure, printTable, ratio } from '../harness/report.js';
import { interleave } from '../harness/rounds.js';

const SIZES = [1000, 10_000];
const PER_SECTION = 100;
const BUILDERS = { phml: 'phml', plain: 'markdown-it alone', highlighted: 'markdown-it and highlight.js' };

export async function run({ engines, rounds = 3, clock }) {
  if (!engines.includes('phml')) return;
  const builders = Object.keys(BUILDERS);
  const bySize = [];
  for (const pages of SIZES) {
    const directory = mkdtempSync(join(tmpdir(), 'phml-bench-'));
    try {
      writeSite(directory, pages);
      const peaks = builders.map(() => 0);
      const times = await interleave([...builders.keys()], rounds, async (index) => {
        rmSync(join(directory, 'out'), { recursive: true, force: true });
        const task = { builder: builders[index], directory, pages, clock };
        const { ms, mib } = await withSubjects((start) => start('site', task));
        peaks[index] = Math.max(peaks[index], mib);
        return ms;
      });
      bySize.push([times, peaks]);
    } finally {
      rmSync(directory, { recursive: true });
    }
  }
  const growth = (field, index) => {
    const [small, large] = bySize.map((figures) => figures[field][index]);
    return [figure(small), figure(large), ratio(large / small)];
  };
  const [small, large] = SIZES.map(figure);
  printTable(
    'Site',
    `A fresh process imports the builder, and reads, converts and writes every Markdown page. Only phml also reads front matter, applies two layouts, checks links and writes feeds. Time is the median of ${rounds} interleaved rounds; memory is the peak resident size.`,
    ['Builder', `ms, ${small}`, `ms, ${large}`, 'Growth', `MiB, ${small}`, `MiB, ${large}`, 'Growth'],
    builders.map((builder, index) => [BUILDERS[builder], ...growth(0, index), ...growth(1, index)]),
  );
}

const pathOf = (number) => `part-${Math.floor(number / PER_SECTION)}/note-${number}.md`;

function writeSite(directory, pages) {
  const write = (path, text) => {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  };
  write('phml.yml', 'site: {name: Notes, base_url: "https://example.com"}\nbuild: {sitemap: true, rss: true}\n');
  write('public/site.css', 'body { margin: 2rem }\n');
  write('src/pages/layout.phml', OUTER);
  write('src/pages/(notes)/layout.phml', INNER);
  for (let number = 0; number < pages; number++) write(`src/pages/(notes)/${pathOf(number)}`, note(number, pages));
}

const OUTER = `<head><title>{{ title }} | {{ site.name }}</title><link rel="stylesheet" href="@/site.css"></head>
<header><a :href="nav.all_pages[0].url">{{ site.name }}</a></header>
<main><Slot /></main>
`;

const INNER = `<aside><a @for="entry in page.toc[0].children" :href="entry.url">{{ entry.title }}</a></aside>
<article><time>{{ date }}</time> <b @for="tag in tags">{{ tag }}</b><Slot /></article>
<a @if="page.prev" :href="page.prev.url">{{ page.prev.title }}</a>
<a @if="page.next" :href="page.next.url">{{ page.next.title }}</a>
<style scoped>aside { float: right }</style>
`;

const PROSE = `Warm the pot first, and weigh the *leaves* rather than guess. Water that is **too hot** makes a green tea
bitter, while a black one wants it just off the boil. Pour it all out when the time is up, so that nothing stews.`;

const note = (number, pages) => `---
title: Note ${number}
date: ${new Date(Date.UTC(2000, 0, 1 + number)).toISOString().slice(0, 10)}
tags: [tea, batch-${number % 7}]
---

# Note ${number}

${PROSE} See [the next note](../${pathOf((number + 1) % pages)}).

## Method

${PROSE}

- Use \`${number % 9} g\` of leaves
- Compare with [another](../${pathOf((number * 31) % pages)}#method)
- Read [more](https://example.org/${number})

## Timing

\`\`\`python
def seconds(tea, infusion=${number % 5}):
    base = {"green": 60, "black": ${number}}[tea.kind]
    return base + 15 * infusion  # later infusions take longer
\`\`\`

${PROSE}
`;
