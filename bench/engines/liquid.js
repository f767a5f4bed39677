import { Liquid } from 'liquidjs';

export function load(views, helpers) {
  const liquid = new Liquid({
    root: views,
    extname: '.liquid',
    cache: true,
    outputEscape: 'escape',
    relativeReference: false,
    ownPropertyOnly: false,
    trimTagLeft: true,
    trimTagRight: true,
  });
  for (const [name, helper] of Object.entries(helpers)) liquid.registerFilter(name, helper);
  const page = liquid.parseFileSync('page');
  return (data) => liquid.renderSync(page, data);
}
