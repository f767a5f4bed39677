// What generated code calls. Many of these are given a surplus last argument, which they must ignore.

export { bareKey } from './bare-key.js';
export { builtins } from './builtins.js';
export { boundAttribute, documentText, mergedAttributes, spreadAttributes } from './html/attributes.js';
export { offIfEmpty } from './html/booleans.js';
export { NO_FILLS, slotNames, slotValue, splitProps, withClassMark } from './html/components.js';
export { cssString, cssValue } from './html/css.js';
export { textKeepingDate } from './html/dates.js';
export { escapeAttribute, escapeText } from './html/escape.js';
export { refuseRivalFunction, renderFunctionTag } from './html/function-component.js';
export { encodedQuery, queryFields } from './html/query.js';
export { javaScriptString, javaScriptValue, scriptJson, scriptVariables, sharedVariables } from './html/script.js';
export { attributeHtmlOf, htmlOf, htmlOfField, textOf } from './html/text.js';
export { Vetted } from './html/trusted.js';
export { checkedUrl, urlComponent } from './html/url.js';
export { cdataInHtml, cdataOf, commentOf, referencedCharacter, xmlAttributes } from './html/xml.js';
export { SourceModule } from './imports/source-module.js';
export { importAll, importFrom, importModule } from './imports/statements.js';
export { openCountedLoop, openLoop } from './loops.js';
export { markdownOf } from './markdown.js';
export { headKey } from './page/head.js';
export { chooseLayouts, inLayouts, takerOf, variablesOf, xmlLayouts } from './page/layouts.js';
export { append, checkTime, keepingAllowance, takeStep } from './python/allowance.js';
export { Dict, makeDict } from './python/collections/dict.js';
export { keyCountsFor } from './python/collections/key-counts.js';
export { makeSet, setDisplay } from './python/collections/set.js';
export { formatter } from './python/formatting/formatter.js';
export { handling } from './python/model/exceptions.js';
export { UserFunction } from './python/model/function.js';
export { makeFloat } from './python/model/numbers.js';
export { Ellipsis } from './python/model/object.js';
export { Slice } from './python/model/slice.js';
export { Tuple } from './python/model/tuple.js';
export { makeAsyncGenerator } from './python/objects/async-generator.js';
export { awaitable } from './python/objects/awaiting.js';
export { buildClass } from './python/objects/class.js';
export { delegate, makeGenerator } from './python/objects/generator.js';
export { asPythonError, exceptionMatches, raise } from './python/objects/raise.js';
export * from './python/operators.js';
export { deleteAttribute, getAttribute, setAttribute } from './python/protocols/attributes.js';
export { eq, ge, gt, is, le, lt, ne } from './python/protocols/compare.js';
export { deleteItem, getItem, isIn, setItem } from './python/protocols/items.js';
export { iter, unpack, unpackWithStar } from './python/protocols/iteration.js';
export { ascii, format, repr, str } from './python/protocols/text.js';
export { isTrue } from './python/protocols/truth.js';
export { iterateAsync } from './python/statements/async.js';
export { finishRead, getAttributeOrNone, isData, isHostObject } from './python/statements/attributes.js';
export {
  findMethod,
  invoke,
  invokeItem,
  invokeMethod,
  makeKeywords,
  spreadEntries,
  spreadItems,
} from './python/statements/calls.js';
export { annotate, asyncGeneratorCode, coroutineCode, eachOf, generatorCode } from './python/statements/definitions.js';
export { builtinCode, hasArity, strMethodCode } from './python/statements/direct-calls.js';
export {
  assertionError,
  catchable,
  handledInFinally,
  raisedWhileHandling,
  reraise,
  shownToExit,
  trace,
} from './python/statements/exceptions.js';
export { iterate } from './python/statements/loops.js';
export { matchClass, matchMapping, matchSequence } from './python/statements/match.js';
export { UNBOUND, unbound } from './python/statements/variables.js';
export { ContextManager } from './python/statements/with.js';
export { checkedText } from './python/text/building.js';
export { descend, spill } from './render.js';
export { hideLoopFailure } from './report.js';
