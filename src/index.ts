export { Engine } from './engine/engine.js';
export type { Options, RenderOptions } from './engine/options.js';
export type { Precompiled } from './engine/precompiled.js';
export type { ErrorCode } from './errors/codes.js';
export { PhmlError } from './errors/phml-error.js';
export { HypertextManager } from './manager/index.js';
export { type AddOptions, type Format, Formats, type OutputOptions, type Parser } from './manager/options.js';
export { type SafeHtml, safe } from './safe.js';
export type { Plugin } from './tree/nodes.js';
