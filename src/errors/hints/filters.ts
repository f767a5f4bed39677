/** The filters of Jinja, Nunjucks and Liquid, each with the Python that does the same to `x`. */
const FILTERS = new Map(
  Object.entries({
    abs: 'abs(x)',
    capitalize: 'x.capitalize()',
    count: 'len(x)',
    date: 'x.strftime("%Y-%m-%d")',
    default: 'x or fallback',
    downcase: 'x.lower()',
    dump: 'json.dumps(x), after import json',
    e: 'x alone, as every value is escaped',
    escape: 'x alone, as every value is escaped',
    first: 'x[0]',
    float: 'float(x)',
    format: 'format(x, ".2f")',
    int: 'int(x)',
    join: '", ".join(x)',
    last: 'x[-1]',
    length: 'len(x)',
    list: 'list(x)',
    lower: 'x.lower()',
    max: 'max(x)',
    min: 'min(x)',
    raw: 'safe(x)',
    replace: 'x.replace(old, new)',
    reverse: 'reversed(x)',
    round: 'round(x, 2)',
    safe: 'safe(x)',
    size: 'len(x)',
    sort: 'sorted(x)',
    string: 'str(x)',
    sum: 'sum(x)',
    title: 'x.title()',
    tojson: '<script @vars="{\'x\': x}">, or json.dumps(x)',
    trim: 'x.strip()',
    truncate: 'x[:80]',
    upcase: 'x.upper()',
    upper: 'x.upper()',
    urlencode: 'x alone, as a value after ? in a URL is encoded',
  }),
);

export const isFilter = (name: string): boolean => FILTERS.has(name);

export function filterHint(name: string): string {
  return `There are no filters: for x | ${name}, write ${FILTERS.get(name) ?? `${name}(x)`}`;
}
