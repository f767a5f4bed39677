import { Eta } from 'eta';
import { templatesIn } from './templates.js';

export function load(views) {
  const eta = new Eta({ cache: true, rmWhitespace: true, autoTrim: ['nl', 'nl'] });
  // Templates loaded by name spare Eta from resolving a path on every render and include.
  for (const [name, source] of templatesIn(views, '.eta')) eta.loadTemplate(`@${name}`, source);
  return (data) => eta.render('@page', data);
}
