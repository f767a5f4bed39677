import { mayBeView } from '../engine/views.js';
import { origins, type PhmlError } from '../errors/phml-error.js';
import { type Place, positionOf } from '../errors/source.js';
import { type Group, isModuleFile } from './inputs.js';
import { shown } from './output.js';
import { Workspace } from './workspace.js';

/** What `check --json` prints. The position is null if no one file is at fault. */
export interface Problem {
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
}

/** Every problem, once: a fault in a component also stops each file that uses it. */
export function problemsIn(groups: readonly Group[], modules: readonly string[]): Problem[] {
  const found = groups.flatMap(({ options, site, files }) => {
    const workspace = new Workspace(options);
    const { errors = [], warnings = [] } = site?.check(files) ?? {};
    return [
      ...files.flatMap((file) => (mayBeView(file) || isModuleFile(file) ? problemsOf(file, workspace, modules) : [])),
      ...errors.map((error) => problemFrom(error, 'error')),
      ...warnings.map((warning) => problemFrom(warning, 'warning')),
    ];
  });
  const distinct = new Map(found.map((problem) => [JSON.stringify(problem), problem]));
  return [...distinct.values()].sort(byPosition);
}

function problemsOf(file: string, workspace: Workspace, modules: readonly string[]): Problem[] {
  const found = workspace.check(file, modules);
  const errors = found.errors.map((error) => problemFrom(error, 'error'));
  const warnings = found.warnings.map(({ place, code, reason }) => problemAt(place, 'warning', code, reason));
  return [...errors, ...warnings.filter((warning) => errors.every((error) => byPosition(error, warning) !== 0))];
}

function problemFrom(error: PhmlError, severity: Problem['severity']): Problem {
  const { reason = error.message, places = [] } = origins.get(error) ?? {};
  return problemAt(places[0], severity, error.code, reason);
}

function problemAt(place: Place | undefined, severity: Problem['severity'], code: string, message: string): Problem {
  const position = place
    ? { file: shown(place.source.file), ...positionOf(place) }
    : { file: null, line: null, column: null };
  return { ...position, severity, code, message };
}

function byPosition(a: Problem, b: Problem): number {
  if (a.file !== b.file) return (a.file ?? '') < (b.file ?? '') ? -1 : 1;
  return Number(a.line) - Number(b.line) || Number(a.column) - Number(b.column);
}
