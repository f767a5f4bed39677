import type { Template } from '../template.js';
import { descendants } from '../walk.js';
import { checkBooleans } from './booleans.js';
import { checkChain } from './chains.js';
import { checkCall } from './components.js';
import { checkDirectives } from './directives.js';
import { checkEndTags } from './end-tags.js';
import { expectedNamesOf } from './expected-names.js';
import { checkLoopPython } from './loops.js';
import { checkNativeSlots } from './native-slots.js';
import { checkPython } from './python.js';
import { checkScriptVariables } from './script-variables.js';
import { checkSection } from './sections.js';
import { checkTag } from './tags.js';
import type { Finding, Neighbours, TemplateWarning } from './warning.js';

/** The warnings for one file, in the order of their places. */
export function warningsOf(template: Template, neighbours: Neighbours): TemplateWarning[] {
  const { source } = template;
  const inMarkup = descendants(template.body).flatMap((content): Finding[] => {
    if (content.kind === 'component')
      return [
        ...checkCall(content, neighbours.templateOf(content.name, content.dialect)),
        ...checkDirectives(content.attributes, source),
        ...checkBooleans(content.attributes, ''),
      ];
    if (content.kind === 'section') return checkSection(content);
    if (content.kind === 'chain') return [...checkChain(content), ...checkEndTags(content, neighbours)];
    return content.kind === 'tag' && !content.isRaw
      ? [
          ...checkTag(content, source, neighbours),
          ...checkDirectives(content.attributes, source),
          ...checkBooleans(content.attributes, content.name),
          ...checkScriptVariables(content, template),
        ]
      : [];
  });
  const isExpected = expectedNamesOf(template);
  const findings = [
    ...inMarkup,
    ...template.python.flatMap((reading) => [
      ...checkPython(reading, template, isExpected),
      ...checkLoopPython(reading, template),
    ]),
    ...checkNativeSlots(template, neighbours),
  ];
  // A chain that fills several slots is in the tree once for each.
  const distinct = new Map(findings.map((finding) => [finding.join(), finding]));
  return [...distinct.values()]
    .sort((a, b) => a[1] - b[1])
    .map(([code, offset, reason, premise]) => ({ code, place: { source, offset }, reason, premise }));
}
