import { errorAt } from '../errors/phml-error.js';
import type { Branch, ComponentCall, Content, FunctionTag, Tag, Template } from './template.js';
import { descendants, partsOf } from './walk.js';

/**
 * A view cut down to the element with this id. The conditions around the element stay: they may guard it,
 * or choose between two elements that share the id.
 */
export function fragmentOf(template: Template, id: string): Template {
  const { source } = template;
  const refuse = (body: readonly Content[], reason: string) => {
    const found = descendants(body).find((content) => idOf(content) === id);
    if (found && hasAttributes(found))
      throw errorAt(source, found.start, 'INVALID_FRAGMENT', `the fragment "${id}" ${reason}`);
  };

  const pruneBranch = (branch: Branch): Branch => {
    if (!branch.loop) return { ...branch, body: prune(branch.body) };
    refuse(
      branch.body,
      'is inside a loop, so it is not one element, and it needs the variables of the loop. Use an id outside the loop',
    );
    return { ...branch, body: [] };
  };

  const prune = (contents: readonly Content[]): Content[] =>
    contents.flatMap((content): Content[] => {
      if (idOf(content) === id) return [content];
      if (content.kind === 'chain') {
        const branches = content.branches.map(pruneBranch);
        branches.length = branches.findLastIndex(({ body }) => body.length > 0) + 1;
        return branches.length > 0 ? [{ kind: 'chain', branches }] : [];
      }
      for (const { takes, body } of content.kind === 'component' ? content.fills : []) {
        if (takes.length > 0)
          refuse(
            body,
            "is inside a fill with @let, so it needs values that only the component has. Use an id on the component's tag",
          );
      }
      return partsOf(content).flatMap(prune);
    });

  return { ...template, isFragment: true, body: prune(template.body) };
}

export function idsOf({ body }: Template): string[] {
  return [...new Set(descendants(body).flatMap((content) => idOf(content) ?? []))];
}

function hasAttributes(content: Content): content is Tag | ComponentCall | FunctionTag {
  return 'attributes' in content;
}

function idOf(content: Content): string | undefined {
  const id = hasAttributes(content)
    ? content.attributes.findLast((one) => 'name' in one && one.name.toLowerCase() === 'id')
    : undefined;
  return id?.kind === 'literal' ? id.value : undefined;
}
