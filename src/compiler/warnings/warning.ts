import type { WarningCode } from '../../errors/codes.js';
import type { Place } from '../../errors/source.js';
import type { TemplateOf } from '../page-facts.js';
import type { Template } from '../template.js';

/** What is suspicious, but may be meant, and so never stops a render. */
export interface Warning {
  readonly code: WarningCode;
  readonly place: Place;
  readonly reason: string;
}

/** A warning, in the file that is being checked. */
export type Finding = readonly [code: WarningCode, offset: number, reason: string];

/** The components that a file may use. */
export interface Neighbours {
  readonly names: readonly string[];
  readonly templateOf: TemplateOf;
  /** The layouts of a view's directory that may hold a `<slot>` inside a `<template>`. */
  readonly layoutsOf?: (view: Template) => readonly Template[];
}
