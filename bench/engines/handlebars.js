import Handlebars from 'handlebars';
import { templatesIn } from './templates.js';

export function load(views, helpers) {
  const handlebars = Handlebars.create();
  handlebars.registerHelper({ ...helpers });
  const options = {
    knownHelpers: Object.fromEntries(Object.keys(helpers).map((name) => [name, true])),
    knownHelpersOnly: true,
    assumeObjects: true,
    preventIndent: true,
  };
  for (const [name, source] of templatesIn(views, '.hbs')) {
    // Only `@` variables and partial blocks need the data frames.
    const data = /@|\{\{#>/.test(source);
    handlebars.registerPartial(name, handlebars.compile(source, { ...options, data }));
  }
  return handlebars.partials.page;
}
