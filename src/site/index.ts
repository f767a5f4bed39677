export type { BuildOptions, BuildResult } from './build/index.js';
export type { Problem } from './build/problems.js';
export type { Route, SiteInfo, SiteOptions } from './site.js';
export { Site } from './site.js';
