import type { Section } from '../template.js';
import type { Finding } from './warning.js';

export function checkSection({ strayBraces }: Section): Finding[] {
  const reason =
    'this {{ }} is output as it is: it holds no Python, or stands in a script, a style or the name of an attribute. If it is meant as text, put <Template @raw> around the comment or CDATA';
  return strayBraces.map((offset) => ['LITERAL_BRACES', offset, reason]);
}
