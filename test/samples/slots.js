import { fails, gives, using } from '../support/samples.js';
import { components } from '../support/views.js';

const panel = using({ panel: '<Slot name="head">no head</Slot>|<slot />' });

export default {
  'a named fill keeps its attribute': gives(
    '<Panel>a<h2 slot="head">b</h2>c</Panel>',
    '<h2 slot="head">b</h2>|ac',
    panel,
  ),
  'a Template fills with no tag': gives('<Panel><Template slot="head">a</Template></Panel>', 'a|', panel),
  'the fallback of a missing fill': gives('<Panel />', 'no head|', panel),
  'the fallback of a fill that outputs whitespace': gives(
    '<Panel><b slot="head" @if="0"></b><Template slot="head"> {{ None }}\n</Template></Panel>',
    'no head|',
    panel,
  ),
  'a chain across slots': gives('<Panel><b slot="head" @if="0">a</b><i @else>b</i></Panel>', 'no head|<i>b</i>', panel),
  'a loop goes where its children do': gives(
    '<Panel><For each="n in 1, 2"><@if="n"><b slot="head">{n}</b></></For></Panel>',
    '<b slot="head">1</b><b slot="head">2</b>|',
    panel,
  ),
  'a loop over two slots': fails(
    '<Panel><For each="n in [1]"><b slot="head"></b>a</For></Panel>',
    ['INVALID_SLOT', '1:8', '"head" and "default"'],
    panel,
  ),
  'slot means nothing under @raw': gives(
    '<Panel @raw><b slot="head"></b></Panel>',
    'no head|<b slot="head"></b>',
    panel,
  ),
  'a slot with no end tag is void': gives(
    '<Row>a<Template slot="end">b</Template></Row>',
    '<p>a-b.</p>',
    using({ row: '<p><Slot>-<Slot name="end">.</p>' }),
  ),
  'a slot in a shadow root is HTML': gives(
    '<Host>a</Host>',
    '<template shadowrootmode="open"><slot></slot></template>a',
    using({ host: '<template shadowrootmode="open"><slot></slot></template><slot />' }),
  ),
  'a fill has the scope it is written in': gives(
    '<Shell>{{ who }}</Shell>',
    '[shell page]',
    using(
      {
        shell: '<python>who = "shell"</python><Core>{who} <Slot /></Core>',
        core: '<python>who = "core"</python>[<Slot />]',
      },
      { data: { who: 'page' } },
    ),
  ),
  'a named slot forwards': gives('<Dialog><Template slot="title">a</Template></Dialog><Dialog />', 'a|no head|', {
    files: { ...panel.files, ...components({ dialog: '<Panel><Slot name="title" slot="head" /></Panel>' }) },
  }),
  slots: gives(
    '<Names> <!-- c --> </Names><Names>a<b slot="x" @if="0"></b></Names>',
    "[]['default', 'x']",
    using({ names: '{{ sorted(slots) }}' }),
  ),
  '@let on the component': gives(
    '<Each :of="[3, 4]" @let="item, item_index">{item_index}:{item} </Each>',
    '0:3 1:4 ',
    using({ each: '<Slot @for="i, x in enumerate(of)" :item="x" :item-index="i" />' }),
  ),
  '@let on a fill': gives(
    '<Sum><b slot="total" @let="n">{n}</b></Sum>',
    '<b slot="total">3</b>',
    using({ sum: '<Slot name="total" :n="1 + 2" />' }),
  ),
  'one slot in two branches': gives(
    '<Link2>a</Link2>',
    '<i>a</i>',
    using({ link2: '<b @if="0"><Slot /></b><i @else><Slot /></i>' }),
  ),
  'one slot twice': gives('<Double @let="n">{n}</Double>', '1|2', using({ double: '<Slot :n="1" />|<Slot :n="2" />' })),
  'a recursive component forwards its slot': gives(
    '<Tree :node="[1, [2, [3]], [4]]" @let="label">{{ await later }}{label}</Tree>',
    '(-1(-2(-3))(-4))',
    using(
      {
        tree: '(<Slot :label="node[0]" /><Tree @for="kid in node[1:]" :node="kid" @let="label"><Slot :label="label" /></Tree>)',
      },
      { data: { later: Promise.resolve('-') } },
    ),
  ),
  'a computed name': fails('<Panel><b :slot="a"></b></Panel>', ['INVALID_SLOT', '1:11', 'written out'], panel),
  'a stray @let': fails('<p @let="a"></p>', ['INVALID_DIRECTIVE', '1:4', '@let']),
  'an error in a fill': fails(
    '<Panel>{{ 1 / 0 }}</Panel>',
    ['PYTHON_EXCEPTION', 'page.phml:1:11', 'panel.phml:1:34'],
    panel,
  ),
};
