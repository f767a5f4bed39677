import { errorAt, type PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { didYouMean } from '../../errors/suggest.js';
import { isMapping, type KeyPath, readYaml, type Yaml } from '../yaml.js';

interface File {
  readonly source: Source;
  readonly yaml: Yaml;
  readonly warnings: PhmlError[];
}

/** A value in the configuration, which knows its key and its line. One that is empty counts as left out. */
export class Setting {
  private constructor(
    private readonly file: File,
    private readonly path: KeyPath,
    readonly value: unknown,
  ) {}

  static read(source: Source, warnings: PhmlError[]): Setting {
    const yaml = readYaml(source, source.text.length, 'INVALID_CONFIG');
    return new Setting({ source, yaml, warnings }, [], yaml.value ?? undefined);
  }

  get(key: string | number): Setting {
    const holder = Object(this.value);
    const value = Object.hasOwn(holder, key) ? holder[key] : undefined;
    return new Setting(this.file, [...this.path, key], value ?? undefined);
  }

  entries(): [string, Setting][] {
    if (this.value !== undefined && !isMapping(this.value)) throw this.wrong('a mapping of keys to values');
    return Object.keys(this.value ?? {}).map((key) => [key, this.get(key)]);
  }

  /** Itself, as a mapping that has only these keys. */
  withKeys(...known: string[]): this {
    for (const [key, setting] of this.entries()) {
      if (!known.includes(key)) setting.warn(`is not a key that phml knows, and is ignored.${didYouMean(key, known)}`);
    }
    return this;
  }

  /** A single value stands for a list of one. */
  items(): Setting[] {
    if (Array.isArray(this.value)) return this.value.map((_, index) => this.get(index));
    return this.value === undefined ? [] : [this];
  }

  text(): string | undefined {
    const { value } = this;
    if (value === undefined || typeof value === 'string') return value;
    if (typeof value === 'number') return String(value);
    throw this.wrong('text');
  }

  /** Undefined for what is no truth value. Python's YAML reads `yes` and `off` as such, so people write them. */
  get flag(): boolean | undefined {
    if (typeof this.value === 'boolean') return this.value;
    if (typeof this.value !== 'string' || !/^(?:yes|no|on|off)$/i.test(this.value)) return undefined;
    return /^(?:yes|on)$/i.test(this.value);
  }

  /** `true`, or a mapping with these keys whose `enabled` is not false. */
  isEnabled(...keys: string[]): boolean {
    if (this.value === undefined) return false;
    if (this.flag !== undefined) return this.flag;
    if (!isMapping(this.value)) throw this.wrong('true, false or a mapping');
    const enabled = this.withKeys('enabled', ...keys).get('enabled');
    if (enabled.value !== undefined && enabled.flag === undefined) throw enabled.wrong('true or false');
    return enabled.flag ?? true;
  }

  wrong(expected: string): PhmlError {
    const { value } = this;
    const given = Array.isArray(value) ? 'a list' : isMapping(value) ? 'a mapping' : JSON.stringify(value ?? null);
    return this.error(`must be ${expected}, not ${given}`);
  }

  error(predicate: string): PhmlError {
    const { source, yaml } = this.file;
    const key = this.path.filter((part) => typeof part === 'string').join('.') || 'the configuration';
    return errorAt(source, yaml.offsetOf(this.path), 'INVALID_CONFIG', `${key} ${predicate}`);
  }

  warn(predicate: string): void {
    this.file.warnings.push(this.error(predicate));
  }
}
