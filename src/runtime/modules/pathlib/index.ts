import { append } from '../../python/allowance.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { NotImplemented, type PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { typeName } from '../../python/model/types.js';
import { comparisons } from '../../python/protocols/compare.js';
import { expectStr } from '../../python/protocols/expect.js';
import { hash } from '../../python/protocols/hash.js';
import { repr } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { compareStrings } from '../../python/text/code-points.js';
import { LibraryClass, leaveOut, refuseSubclasses } from '../library-class.js';
import { asPath, route, sharedLength } from '../os/names.js';
import { endsWithGlobs } from './glob.js';
import { Parents } from './parents.js';
import { Path } from './path.js';

const purePathType = new LibraryClass('pathlib', 'PurePath');
const purePosixPathType = new LibraryClass('pathlib', 'PurePosixPath', [purePathType]);
const pathType = new LibraryClass('pathlib', 'Path', [purePathType]);
const posixPathType = new LibraryClass('pathlib', 'PosixPath', [pathType, purePosixPathType]);

function pathOf(type: PyType, values: readonly unknown[]): Path {
  const texts = values.map((value) => {
    const text = asPath(value);
    if (text !== undefined) return text;
    throw typeError(
      `argument should be a str or an os.PathLike object where __fspath__ returns a str, not '${typeName(value)}'`,
    );
  });
  return Path.joining(type, texts);
}

function withName(self: Path, name: string): Path {
  if (name === '' || name === '.' || name.includes('/')) throw valueError(`Invalid name ${repr(name)}`);
  if (self.name === '') throw valueError(`${repr(self)} has an empty name`);
  return new Path(self.type, self.root, self.segments.with(-1, name));
}

function withStem(self: Path, stem: string): Path {
  if (stem === '' && self.suffix !== '') throw valueError(`${repr(self)} has a non-empty suffix`);
  return withName(self, stem + self.suffix);
}

function withSuffix(self: Path, suffix: string): Path {
  if (self.name === '') throw valueError(`${repr(self)} has an empty name`);
  if (suffix !== '' && !suffix.startsWith('.')) throw valueError(`Invalid suffix ${repr(suffix)}`);
  return withName(self, self.stem + suffix);
}

function suffixesOf({ name }: Path): unknown[] {
  const suffixes: unknown[] = [];
  for (const [suffix] of name.replace(/^\.+/, '').matchAll(/\.[^.]*/g)) append(suffixes, suffix);
  return suffixes;
}

function isWithin(self: Path, other: Path): boolean {
  return self.root === other.root && sharedLength([other.segments, self.segments]) === other.segments.length;
}

function relativeTo(self: Path, base: unknown, mayWalkUp: unknown): Path {
  const other = pathOf(self.type, [base]);
  const [own, others] = [repr(self.text), repr(other.text)];
  if (!isWithin(self, other) && !isTrue(mayWalkUp)) throw valueError(`${own} is not in the subpath of ${others}`);
  const left = other.segments.slice(self.root === other.root ? sharedLength([other.segments, self.segments]) : 0);
  if (left.includes('..')) throw valueError(`'..' segment in ${others} cannot be walked`);
  if (self.root !== other.root) throw valueError(`${own} and ${others} have different anchors`);
  return new Path(self.type, '', route(other.segments, self.segments));
}

function matches(self: Path, given: unknown, isCaseSensitive: unknown): boolean {
  const pattern = pathOf(self.type, [given]);
  if (pattern.parts.length === 0) throw valueError('empty pattern');
  if (pattern.root && (pattern.root !== self.root || pattern.segments.length !== self.segments.length)) return false;
  return endsWithGlobs(self.segments, pattern.segments, !isTrue(isCaseSensitive ?? true));
}

/** Name by name, so that `a/b` comes before `a-b`. */
function compare(self: Path, other: unknown): number | undefined {
  if (!(other instanceof Path)) return undefined;
  const [left, right] = [self.text.split('/'), other.text.split('/')];
  const shared = sharedLength([left, right]);
  const [own, others] = [left[shared], right[shared]];
  return own === undefined || others === undefined ? left.length - right.length : compareStrings(own, others);
}

for (const [type, made] of [
  [purePathType, purePosixPathType],
  [purePosixPathType, purePosixPathType],
  [pathType, posixPathType],
  [posixPathType, posixPathType],
] as const) {
  define(type, instancesOf(Path)).construct('*args', (values: unknown[]) => pathOf(made, values));
}

define(purePathType, instancesOf(Path))
  .getters({
    parts: (self) => new Tuple(self.parts),
    drive: () => '',
    root: (self) => self.root,
    anchor: (self) => self.root,
    name: (self) => self.name,
    stem: (self) => self.stem,
    suffix: (self) => self.suffix,
    suffixes: suffixesOf,
    parent: (self) => self.above(1),
    parents: (self) => new Parents(self),
  })
  .methods({
    ...comparisons(compare),
    '__hash__()': (self) => hash(self.text),
    '__str__()': (self) => self.text,
    '__fspath__()': (self) => self.text,
    '__repr__()': (self) => `${self.type.name}(${repr(self.text)})`,
    '__truediv__(key)': (self, other) =>
      asPath(other) === undefined ? NotImplemented : pathOf(self.type, [self, other]),
    '__rtruediv__(key)': (self, other) =>
      asPath(other) === undefined ? NotImplemented : pathOf(self.type, [other, self]),
    'as_posix()': (self) => self.text,
    'is_absolute()': (self) => self.root !== '',
    'joinpath(*pathsegments)': (self, others: unknown[]) => pathOf(self.type, [self, ...others]),
    'with_name(name)': (self, name) => withName(self, expectStr(name, 'name')),
    'with_stem(stem)': (self, stem) => withStem(self, expectStr(stem, 'stem')),
    'with_suffix(suffix)': (self, suffix) => withSuffix(self, expectStr(suffix, 'suffix')),
    'is_relative_to(other)': (self, other) => isWithin(self, pathOf(self.type, [other])),
    'relative_to(other, *, walk_up?)': relativeTo,
    'match(path_pattern, *, case_sensitive?)': matches,
  });
refuseSubclasses(purePathType);
leaveOut(purePathType, '__bytes__ as_uri full_match is_reserved parser with_segments');
leaveOut(
  pathType,
  `absolute chmod copy copy_into cwd exists expanduser from_uri glob group hardlink_to home info is_block_device
  is_char_device is_dir is_fifo is_file is_junction is_mount is_socket is_symlink iterdir lchmod lstat mkdir move move_into
  open owner read_bytes read_text readlink rename replace resolve rglob rmdir samefile stat symlink_to touch unlink walk
  write_bytes write_text`,
  ': a path is only a name, so look at files in JavaScript',
);

export const members: Record<string, unknown> = {
  Path: pathType,
  PosixPath: posixPathType,
  PurePath: purePathType,
  PurePosixPath: purePosixPathType,
};
