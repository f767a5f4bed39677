import type { WarningCode } from '../../errors/codes.js';
import type { Warning } from '../../errors/warning.js';
import type { TemplateOf } from '../page-facts.js';
import type { Template } from '../template.js';

/** A warning holds only if the file is given a variable of this name, or only if it is not. A render can tell. */
export interface Premise {
  readonly name: string;
  readonly isGiven: boolean;
}

export interface TemplateWarning extends Warning {
  readonly premise: Premise | undefined;
}

/** A warning, in the file that is being checked. */
export type Finding = readonly [code: WarningCode, offset: number, reason: string, premise?: Premise];

/** The components that a file may use. */
export interface Neighbours {
  readonly names: readonly string[];
  readonly templateOf: TemplateOf;
  /** The layouts of a view's directory that may hold a `<slot>` inside a `<template>`. */
  readonly layoutsOf?: (view: Template) => readonly Template[];
}
