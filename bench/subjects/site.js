import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve, task } from '../harness/subject.js';
import { CLOCKS } from '../harness/timing.js';

async function withPhml() {
  const { Site } = await import('phml/site');
  const { errors, warnings, pages } = await new Site(task.directory).build();
  const [problem] = [...errors, ...warnings];
  if (problem) throw problem.error;
  return pages;
}

async function withMarkdownIt(options) {
  const parser = (await import('markdown-it')).default({ html: true, ...options });
  const source = join(task.directory, 'src/pages');
  const paths = readdirSync(source, { recursive: true }).filter((path) => path.endsWith('.md'));
  for (const path of paths) {
    const target = join(task.directory, 'out', path.slice(0, -'.md'.length));
    mkdirSync(target, { recursive: true });
    writeFileSync(join(target, 'index.html'), parser.render(readFileSync(join(source, path), 'utf8')));
  }
  return paths.length;
}

async function withHighlighting() {
  const { default: highlighter } = await import('highlight.js/lib/core');
  highlighter.registerLanguage('python', (await import('highlight.js/lib/languages/python')).default);
  return withMarkdownIt({ highlight: (code, language) => highlighter.highlight(code, { language }).value });
}

const now = CLOCKS[task.clock];
const start = now();
const built = await { phml: withPhml, plain: withMarkdownIt, highlighted: withHighlighting }[task.builder]();
const ms = now() - start;
if (built !== task.pages) throw new Error(`${task.builder} has built ${built} pages of ${task.pages}`);

serve({ ms, mib: process.resourceUsage().maxRSS / 1024 });
