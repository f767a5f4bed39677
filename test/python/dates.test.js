// What the case files cannot hold: the host's values, glibc's flags, and zones, of which Pyodide has none.
import { execFileSync } from 'node:child_process';
import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { outcome } from '../support/python.js';

const IMPORTS = 'from datetime import *\nfrom zoneinfo import ZoneInfo\nimport json\n';
const run = (code, locals) => outcome(IMPORTS + code, locals);
const render = (template, locals) => new Engine().renderString(template, locals);

describe('a JavaScript Date', () => {
  const when = new Date(2024, 1, 29, 13, 5, 9, 7);

  test('is a datetime with no import, and keeps its own members', async () => {
    const template =
      '{{ when }}|{{ f"{when:%-d %b}" }}|{{ (when - when).days }}|{{ when.date() }}|{{ when.getMonth() }}';
    expect(await render(template, { when })).toBe('2024-02-29 13:05:09.007000|29 Feb|0|2024-02-29|1');
  });

  test("equals Python's datetime, as a key too", async () => {
    const code = '{datetime(2024, 2, 29, 13, 5, 9, 7000): 1}[when], len({when, twin}), when + timedelta(1) > twin';
    expect(await run(code, { when, twin: new Date(when) })).toBe('(1, 1, True)');
  });

  test('is refused if it is invalid', async () => {
    for (const template of ['{{ when }}', '{{ when.year }}', '<p :data-x="[when]"></p>']) {
      await expect(render(template, { when: new Date('never') })).rejects.toThrow('this JavaScript Date is invalid');
    }
  });

  test('is what JavaScript gets for a datetime or a date', async () => {
    const got = [];
    await run('keep(datetime(2024, 1, 2, 3, tzinfo=UTC), date(2024, 1, 2))', { keep: (...all) => got.push(...all) });
    expect(got).toEqual([new Date('2024-01-02T03:00Z'), new Date(2024, 0, 2)]);
  });
});

describe('JSON', () => {
  test('in an attribute has dates and times as ISO text', async () => {
    const template = `<python>\n${IMPORTS}</python><p :data-x="[date(2024, 1, 2), time(3), datetime(2024, 1, 2), when]"></p>`;
    expect((await render(template, { when: new Date(0) })).replaceAll('&quot;', '"')).toContain(
      '["2024-01-02","03:00:00","2024-01-02T00:00:00","1970-01-01T00:00:00.000Z"]',
    );
  });

  test("from `dumps` takes the host's values", async () => {
    class Money {
      toJSON() {
        return { cents: 5n };
      }
    }
    const data = { map: new Map([[1, [undefined]]]), money: new Money(), when: new Date(0) };
    expect(await run('json.dumps(data)', { data })).toBe(
      `'{"map": {"1": [null]}, "money": {"cents": 5}, "when": "1970-01-01T00:00:00.000Z"}'`,
    );
    expect(await run('json.dumps(when, default=lambda d: d.year)', { when: new Date(2024, 5) })).toBe("'2024'");
  });
});

test("strftime has glibc's flags", async () => {
  expect(await run('datetime(2024, 3, 5, 7).strftime("%-d|%_m|%0e|%^a|%#p|%P|%6B|%4d|%l|%Ey|%Q|%")')).toBe(
    "'5| 3|05|TUE|am|am| March|0005| 7|24|%Q|%'",
  );
});

describe('ZoneInfo', () => {
  test.for([
    ['[f"{datetime(2024, m, 1, tzinfo=paris):%z %Z}" for m in (1, 7)]', "['+0100 CET', '+0200 CEST']"],
    ['[datetime(2024, 3, 31, 2, 30, tzinfo=paris, fold=f).dst().seconds for f in (0, 1)]', '[0, 3600]'],
    ['[datetime(2024, 10, 27, h, 30, tzinfo=UTC).astimezone(paris).fold for h in (0, 1, 2)]', '[0, 1, 0]'],
    ['str(datetime(2024, 3, 30, 12, tzinfo=paris) + timedelta(1))', "'2024-03-31 12:00:00+02:00'"],
    ['paris, paris is ZoneInfo("Europe/Paris")', "(zoneinfo.ZoneInfo(key='Europe/Paris'), True)"],
    ['paris.utcoffset(None), ZoneInfo("UTC").tzname(None)', "(None, 'UTC')"],
    ['datetime(2024, 1, 1, tzinfo=ZoneInfo("Asia/Kathmandu")).tzname()', "'+0545'"],
    ['[datetime(2024, 7, 1, tzinfo=ZoneInfo(f"Europe/{k}")).tzname() for k in ("Jersey", "Minsk")]', "['BST', '+03']"],
    ['ZoneInfo("Mars/Base")', "raises ZoneInfoNotFoundError: 'No time zone found with key Mars/Base'"],
  ])('%s', async ([code, expected]) => {
    expect(await run(`paris = ZoneInfo("Europe/Paris")\n${code}`)).toBe(expected);
  });
});

test("local time follows the process's zone across daylight saving", () => {
  const expected = {
    'first.hour, first.fold, second.hour, second.fold': '(1, 0, 1, 1)',
    'second.timestamp() - first.timestamp(), first == second': '(3600.0, False)',
    '[f"{d.astimezone():%H %z %Z}" for d in (first, second)]': "['01 -0400 EDT', '01 -0500 EST']",
    'datetime.fromtimestamp(1730615400)': 'datetime.datetime(2024, 11, 3, 1, 30, fold=1)',
    '[datetime(2024, 3, 10, 2, 30, fold=f).timestamp() for f in (0, 1)]': '[1710055800.0, 1710052200.0]',
    'iso(datetime(2024, 11, 3, 1, 30, fold=1)), date.fromtimestamp(0)':
      "('2024-11-03T06:30:00.000Z', datetime.date(1969, 12, 31))",
  };
  const script = `
    import { outcome } from ${JSON.stringify(new URL('../support/python.js', import.meta.url))};
    const locals = { first: new Date('2024-11-03T05:30Z'), second: new Date('2024-11-03T06:30Z'), iso: (d) => d.toISOString() };
    const answers = {};
    for (const code of ${JSON.stringify(Object.keys(expected))}) answers[code] = await outcome(${JSON.stringify(IMPORTS)} + code, locals);
    console.log(JSON.stringify(answers));`;
  const env = { ...process.env, TZ: 'America/New_York' };
  expect(JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { env }))).toEqual(expected);
});
