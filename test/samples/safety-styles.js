import { expect } from 'vitest';
import { first } from '../support/samples.js';
import { components } from '../support/views.js';

const styled = (template, v, style) => ({
  template,
  data: { v },
  check: (html) => expect(first(html, 'p').attributes).toEqual({ style }),
});

export default {
  'an ordinary style value': styled('<p style="width: {{ v }}"></p>', 'calc(1px + 2%)', 'width: calc(1px + 2%)'),
  'a value cannot end its declaration': styled('<p style="top: {{ v }}"></p>', '0;left:0', 'top: 0\\3b left\\3a 0'),
  'nor can it in a dict': styled(`<p :style="{'top': v}"></p>`, '0;left:0', 'top: 0\\3b left\\3a 0'),
  'nor on its way through a prop': {
    ...styled('<Box style="top: {{ v }}" />', '0;left:0', 'top: 0\\3b left\\3a 0'),
    files: components({ box: '<p :style="style"></p>' }),
  },
  'a value cannot open a url': styled('<p style="background: {{ v }}"></p>', 'URL(a)', 'background: URL\\28 a\\29 '),
  "a value cannot leave the author's url": styled(
    '<p style="background: url({{ v }})"></p>',
    'a);b',
    'background: url(a\\29 \\3b b)',
  ),
  'a bound string holds several declarations': styled('<p :style="v"></p>', 'top: 0; left: 0', 'top: 0; left: 0'),
};
