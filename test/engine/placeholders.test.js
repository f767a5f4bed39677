import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { loadModule } from '../support/precompiled.js';
import { components, directoryWith } from '../support/views.js';

const mso = (content) => `<!--[if mso]>${content}<![endif]-->`;
const cdata = (content) => `<![CDATA[${content}]]>`;

describe.each(['files', 'strict', 'precompiled'])('braces that are left for a mail service: %s', (mode) => {
  async function render(page, locals, files) {
    const warnings = [];
    const onWarning = ({ code, column }) => warnings.push(`${code} ${column}`);
    const views = directoryWith({ 'page.phml': page, ...files });
    const engine = new Engine({ views, onWarning, cache: true, strict: mode === 'strict' });
    const used =
      mode === 'precompiled' ? new Engine({ precompiled: loadModule(engine.precompile()), onWarning }) : engine;
    return [await used.render('page', locals), ...warnings];
  }

  test.each([
    '{{ name }}',
    '{{id}}',
    '{{ contact.first_name }}',
    "{{ event['total'] }}",
    "{{ name|default('there') }}",
    '{{ unsubscribe_link() }}',
  ])('%s stays, with a warning', async (written) => {
    expect(await render(mso(written))).toEqual([mso(written), expect.stringMatching(/^LITERAL_BRACES 1[67]$/)]);
    for (const page of [cdata(written), `<?xml version="1.0"?>${cdata(written)}`])
      expect((await render(page))[0]).toBe(page);
  });

  test('so does the attribute that holds it, and other values are filled in', async () => {
    const [html] = await render(mso(`<a href='/u?id={{ contact.id }}' id="{{ a }}">{{ a }}`), { a: '<' });
    expect(html).toBe(mso(`<a href='/u?id={{ contact.id }}' id="&lt;">&lt;`));
  });

  test('a name that is given, bound or looped over is a variable, even if it is None', async () => {
    const page = `<python>b = None</python><For :each="c in [None]">${mso('{{ a }}{{ b }}{{ c }}{{ len("ab") }}')}</For>`;
    expect(await render(page, { a: undefined })).toEqual([mso('2')]);
    const files = components({ cell: mso('{{ name }}') });
    expect(await render('<Cell name="name" /><Cell :name="None" />', {}, files)).toEqual([mso('name') + mso('')]);
  });

  test('and so is one that the file uses elsewhere', async () => {
    const rendering = render(`${mso('{{ a }}{{ b or 1 }}')}{{ a }}`);
    if (mode === 'strict') await expect(rendering).rejects.toThrow('NameError');
    else expect(await rendering).toEqual([mso('1')]);
  });
});
