import { fails, gives } from '../support/samples.js';

const both = (attributes) => `<a ${attributes} ${attributes.replaceAll('hx-', 'data-hx-')}></a>`;
const htmx = (written, output) => gives(both(written), both(output));

export default {
  "htmx's URLs": htmx(
    `hx-get="/?q={{ 'R&D' }}" :hx-post="'javascript:go()'" hx-action="/?{{ '&' }}"`,
    'hx-get="/?q=R%26D" hx-post="about:invalid" hx-action="/?%26"',
  ),
  'which may start at the base': htmx('hx-get="@/a"', 'hx-get="/a"'),
  'its booleans are spelt out': htmx(
    ':hx-boost="True" :hx-push-url="False" :hx-replace-url="True" :hx-validate="True" :hx-history="False" :hx-boost:inherited="False"',
    'hx-boost="true" hx-push-url="false" hx-replace-url="true" hx-validate="true" hx-history="false" hx-boost:inherited="false"',
  ),
  'but not those that count by being there': htmx(':hx-preserve="False" :hx-disable="True"', 'hx-disable'),
  'hx-swap-oob needs a value': htmx(':hx-swap-oob="True"', 'hx-swap-oob="true"'),
  'and has none for off': gives('<a :hx-swap-oob="False" :data-hx-swap-oob="False"></a>', '<a></a>'),
  'the same in a spread': gives(
    `<a @attrs="{'hx-boost': False, 'data-hx-preserve': False}"></a>`,
    '<a hx-boost="false"></a>',
  ),
  'its handlers are JavaScript': htmx(`hx-on:click="f({{ 'a' }})"`, 'hx-on:click="f(&quot;a&quot;)"'),
  "Alpine's names, classes and selectors are text": gives(
    `<a x-ref="{{ 'a' }}" :x-teleport.append="'#b'" x-transition:enter-start="c-{{ 'd' }}" :x-transition="True" x-mask="{{ '99' }}"></a>`,
    '<a x-ref="a" x-teleport.append="#b" x-transition:enter-start="c-d" x-transition x-mask="99"></a>',
  ),
  'what is only named like them is not': fails(`<a :x-mask:dynamic="'a'"></a>`, ['UNSAFE_VALUE', '1:21']),
  'nor is a longer name': gives(`<a x-refresh="{{ 'a' }}"></a>`, '<a x-refresh="&quot;a&quot;"></a>'),
};
