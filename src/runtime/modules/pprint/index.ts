import { define, functions, instancesOf } from '../../python/model/define.js';
import { valueError } from '../../python/model/exceptions.js';
import { PyObject, type PyType } from '../../python/model/object.js';
import { builtins as printing } from '../../python/print.js';
import { call } from '../../python/protocols/call.js';
import { expectSize } from '../../python/protocols/expect.js';
import { isTrue } from '../../python/protocols/truth.js';
import { LibraryClass, leaveOut, refuseSubclasses } from '../library-class.js';
import { OneLine, type Style } from './one-line.js';
import { PrettyPrinter } from './printer.js';

const printerType = new LibraryClass('pprint', 'PrettyPrinter');

const SWITCHES = '*, compact?, sort_dicts?, underscore_numbers?';

function styleOf(...[indent = 1, width = 80, depth = null, compact, sorts = true, groups]: unknown[]): Style {
  const style = {
    indent: expectSize(indent),
    width: expectSize(width),
    depth: depth === null ? Number.POSITIVE_INFINITY : expectSize(depth),
    isCompact: isTrue(compact),
    sortsDicts: isTrue(sorts),
    groupsDigits: isTrue(groups),
  };
  if (style.indent < 0) throw valueError('indent must be >= 0');
  if (style.depth <= 0) throw valueError('depth must be > 0');
  if (style.width === 0) throw valueError('width must be != 0');
  return style;
}

class Settings extends PyObject {
  constructor(
    readonly style: Style,
    readonly stream: unknown,
  ) {
    super();
  }

  get type(): PyType {
    return printerType;
  }
}

const format = (value: unknown, style: Style) => new PrettyPrinter(style).show(value);

/** With no stream it goes where `print` does. */
function print(value: unknown, style: Style, stream: unknown): void {
  call(printing.print, [format(value, style)], new Map([['file', stream]]));
}

define(printerType, instancesOf(Settings))
  .construct(
    `indent?, width?, depth?, stream?, ${SWITCHES}`,
    (indent, width, depth, stream, ...switches) => new Settings(styleOf(indent, width, depth, ...switches), stream),
  )
  .methods({
    'pformat(object)': ({ style }, value) => format(value, style),
    'pprint(object)': ({ style, stream }, value) => print(value, style, stream),
  });
leaveOut(printerType, 'format isreadable isrecursive');
refuseSubclasses(printerType);

export const members: Record<string, unknown> = {
  PrettyPrinter: printerType,
  ...functions({
    [`pformat(object, indent?, width?, depth?, ${SWITCHES})`]: (value, ...style) => format(value, styleOf(...style)),
    [`pprint(object, stream?, indent?, width?, depth?, ${SWITCHES})`]: (value, stream, ...style) =>
      print(value, styleOf(...style), stream),
    [`pp(object, stream?, indent?, width?, depth?, ${SWITCHES})`]: (
      value,
      stream,
      indent,
      width,
      depth,
      compact,
      sorts = false,
      groups,
    ) => print(value, styleOf(indent, width, depth, compact, sorts, groups), stream),
    'saferepr(object)': (value) => new OneLine(styleOf()).whole(value, 0),
  }),
};
