import type { AtRule, Root } from 'postcss';
import parseValue from 'postcss-value-parser';

export function isKeyframes({ name }: AtRule): boolean {
  return /^(?:-\w+-)?keyframes$/i.test(name);
}

/** The names of keyframes are global, so each gets the file's suffix: where it is defined, and where it is used. */
export function renameKeyframes(sheets: readonly Root[], suffix: string): void {
  const names = new Set<string>();
  const rename = (value: string, isName: (word: string) => boolean) => {
    const parsed = parseValue(value);
    parsed.walk((node) => {
      if ((node.type === 'word' || node.type === 'string') && isName(node.value)) node.value += suffix;
      // Of functions, only the fallback in `var()` can hold a name.
      return node.type !== 'function' || node.value === 'var';
    });
    return parsed.toString();
  };

  for (const sheet of sheets) {
    sheet.walkAtRules((rule) => {
      if (!isKeyframes(rule)) return;
      const [, global] = /^:global\((.+)\)$/.exec(rule.params.trim()) ?? [];
      rule.params = global ?? rename(rule.params, (name) => Boolean(names.add(name)));
    });
  }
  for (const sheet of sheets) {
    sheet.walkDecls(/^(?:-\w+-)?animation(?:-name)?$/i, (declaration) => {
      declaration.value = rename(declaration.value, (word) => names.has(word));
    });
  }
}
