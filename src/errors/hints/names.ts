import { INCLUDE, NUMBERING } from './constructs.js';

/** Python's builtins that are also everyday names for a prop or a local. */
export const NAMES_OF_DATA: ReadonlySet<string> = new Set(
  `all bin bytes dir filter format hash hex id list map max min next object print property range reversed round set
  slice sorted sum type zip`.split(/\s+/),
);

/** Names that JavaScript, EJS, Jinja or Vue would have had in scope. */
export const FOREIGN_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    none: 'Write None',
    undefined: 'Write None',
    loop: NUMBERING,
    forloop: NUMBERING,
    include: `There is no include(): ${INCLUDE}`,
    locals: 'Locals are variables: write `name` for locals.name. One that was not passed is None',
    this: 'Props and locals are variables: write `name` for this.name',
    props: 'Props are variables: write `name` for props.name',
    defineProps: 'Declare props as Props = {"name": default}',
    url_for: 'Write the path, with @/ for the base, or pass the function in `globals`',
    require: 'Write `import name`, and give JavaScript modules in the `modules` option',
    console: 'Write print(x), which goes to standard error',
    JSON: 'Write json.dumps(x), after `import json` in <python>',
    Math: 'Write round(x), min(a, b) or max(a, b), or `import math` in <python>',
    Date: 'Write datetime.now(), after `from datetime import datetime` in <python>',
    Object: 'Write x.keys(), x.values() or x.items()',
    Array: 'Write list(x), or isinstance(x, list)',
    String: 'Write str(x)',
    Number: 'Write int(x) or float(x)',
    Boolean: 'Write bool(x)',
    parseInt: 'Write int(x)',
    parseFloat: 'Write float(x)',
    encodeURIComponent: 'A value after ? in a URL is encoded for you. Elsewhere, use urllib.parse.quote(x)',
  }),
);
