import { Engine } from 'phml';

export const options = { cache: true, compress: true };

export function load(views) {
  const engine = new Engine({ ...options, views });
  return (data) => engine.renderSync('page', data);
}
