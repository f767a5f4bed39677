import request from 'supertest';
import { expect } from 'vitest';

const SIZE = 200;

/** A page that keeps state in every kind of place, before and after it waits. */
export const CROWD_VIEWS = {
  'page.phml':
    '<python>\nseen = [shared]\nawait everyone()\nseen.append(own)\n</python><Echo :id="own">{{ " ".join(seen) }}</Echo>',
  'components/echo.phml':
    '<python>\nProps = {"id": "", "seen": []}\nseen.append(id)\nawait everyone()\n</python>{{ " ".join(seen) }} {{ shared }} <Slot />',
};

/** Each call waits until the whole crowd has called, and the last to come is the first to go on. */
export function barrier() {
  const waiting = [];
  return () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) === SIZE) for (const release of waiting.splice(0).reverse()) release();
    });
}

/** The app must render `page` for `/:id`, with `shared` as `s<id>` and `own` as `o<id>`. */
export async function expectCrowdKeptApart(address) {
  const ids = Array.from({ length: SIZE }, (_, id) => id);
  const responses = await Promise.all(ids.map((id) => request(address).get(`/${id}`)));
  expect(responses.map(({ text }) => text.trim())).toEqual(ids.map((id) => `o${id} s${id} s${id} o${id}`));
}
