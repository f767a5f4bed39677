export { Engine } from './engine/engine.js';
export type { Options, RenderOptions } from './engine/options.js';
export type { Precompiled } from './engine/precompiled.js';
export type { ErrorCode } from './errors/codes.js';
export { PhmlError } from './errors/phml-error.js';
export { type SafeHtml, safe } from './safe.js';
