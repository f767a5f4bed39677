// What the soak serves: the views, and for each kind of request what to render and what must come back.
import { setTimeout as sleep } from 'node:timers/promises';

export const FILES = {
  'layout.phml': '<html><head><title>Soak</title></head><body :id="user"><Slot /></body></html>',
  'components/row.phml':
    '<python>\nProps = {"seen": []}\nseen.append(user)\n</python><li>{{ "".join(seen) }} <Slot /></li><style>li{top:0}</style>',
  'labels.py': 'def label(id):\n    return f"<{id}>"\n',
  'good.phml':
    '<python>from labels import label</python><head><title>{{ id }}</title></head>' +
    '<ul id="list"><Row @for="n in range(rows)">{{ label(id) }}{{ n }}</Row></ul>',
  'slow.phml':
    '<python>mine = [id]</python><h1>{{ id }}</h1><p @for="item in feed()">{{ item }}{{ mine[0] }}</p>{{ await slow(user) }}',
  'failing.phml': '<h1>{{ id }}</h1><p @for="item in feed()">{{ item }}{{ await fail() }}</p>',
  'failing-early.phml': '<python>fail_now()</python>',
};

/** Each is written in turn over the file before it, and now and then it does not compile. */
export const EDITED = {
  'edited.phml': (version) => `<b>${version}</b><Badge />${isBroken(version) ? '<div>' : ''}`,
  'components/badge.phml': (version) => `<i>${version} {{ id }}</i>`,
};

export const isBroken = (version) => version % 5 === 4;

/** How many async iterators the views have begun and not closed. */
export const feeds = { open: 0 };

export function localsFor(id) {
  const failure = () => Object.assign(new Error(`helper ${id} failed`), { status: 503 });
  return {
    id,
    rows: rowsFor(id),
    slow: (value) => sleep(id % 97 === 0 ? 100 : id % 4, value),
    fail: () => sleep(1).then(() => Promise.reject(failure())),
    fail_now() {
      throw failure();
    },
    async *feed() {
      feeds.open++;
      try {
        for (const item of 'ab') yield await sleep(id % 3, item);
      } finally {
        feeds.open--;
      }
    },
  };
}

/** A few pages are long enough to be spilled, and to fill a socket's buffer. */
const rowsFor = (id) => (id % 101 === 0 ? 3000 : 5);

const STYLE = '<style>li{top:0}</style>';
const page = (id, body, head = '<title>Soak</title>') =>
  `<!DOCTYPE html><html><head>${head}</head><body id="u${id}">${body}</body></html>`;
const list = (id) =>
  `<ul id="list">${Array.from({ length: rowsFor(id) }, (_, n) => `<li>u${id} &lt;${id}&gt;${n}</li>`).join('')}</ul>`;
const goodPage = (id) => page(id, list(id), `<title>${id}</title>${STYLE}`);
const slowPage = (id) => page(id, `<h1>${id}</h1><p>a${id}</p><p>b${id}</p>u${id}`);

const whole = (status, bodyFor) => (response, id) =>
  response.isWhole && response.status === status && response.body === bodyFor(id);
const cut = (bodyFor) => (response, id) => !response.isWhole && bodyFor(id).startsWith(response.body);
const failed = whole(503, (id) => `JAVASCRIPT_EXCEPTION helper ${id} failed`);
/** The server may have finished before the client left. */
const dropped = (response, id) => slowPage(id).startsWith(response.body);

/** `versions` are those that the response may show. The view and its component are edited together. */
function showsEdit(response, id, versions) {
  return versions.some((version) =>
    isBroken(version)
      ? whole(500, () => 'UNBALANCED_TAG')(response, id)
      : whole(200, () => page(id, `<b>${version}</b><i>${version} ${id}</i>`))(response, id),
  );
}

const stream = { stream: true };

/** Its style is inside its element, before the script that moves it to the head. */
function isFragment(response, id) {
  const body = response.body.replace(/(?<=<\/style>)<script>.*?<\/script>/, '');
  return whole(200, () => list(id).replace('>', `>${STYLE}`))({ ...response, body }, id);
}

/** `share` is how often it comes. `drop` is when the client leaves. */
export const KINDS = {
  page: { share: 7, view: 'good', isRight: whole(200, goodPage) },
  fragment: { share: 3, view: 'good', options: { fragment: 'list' }, isRight: isFragment },
  'streamed page': { share: 1, view: 'good', options: stream, isRight: whole(200, goodPage) },
  'slow page': { share: 2, view: 'slow', isRight: whole(200, slowPage) },
  'slow stream': { share: 2, view: 'slow', options: stream, isRight: whole(200, slowPage) },
  'failing helper': { share: 1, view: 'failing', isRight: failed },
  'stream that fails at once': { share: 1, view: 'failing-early', options: stream, isRight: failed },
  'stream that fails late': {
    share: 1,
    view: 'failing',
    options: stream,
    isRight: cut((id) => page(id, `<h1>${id}</h1><p>a`)),
  },
  'dropped page': { share: 1, view: 'slow', drop: 'on arrival', isRight: dropped },
  'stream dropped at once': { share: 1, view: 'slow', options: stream, drop: 'on arrival', isRight: dropped },
  'stream dropped midway': { share: 1, view: 'slow', options: stream, drop: 'on data', isRight: dropped },
  'edited page': { share: 2, view: 'edited', isRight: showsEdit },
};
