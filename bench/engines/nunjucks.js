import nunjucks from 'nunjucks';

export function load(views, helpers) {
  const options = { autoescape: true, trimBlocks: true, lstripBlocks: true };
  const environment = new nunjucks.Environment(new nunjucks.FileSystemLoader(views), options);
  for (const [name, helper] of Object.entries(helpers)) environment.addFilter(name, helper);
  const page = environment.getTemplate('page.njk', true);
  return (data) => page.render(data);
}
