import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export async function load(views) {
  const { render } = await import(pathToFileURL(join(views, 'hand.js')));
  return render;
}
