export interface Codec {
  /** As errors spell it. */
  readonly name: string;
  /** Matches each stretch of text that the codec cannot write, for `reason`. */
  readonly unencodable: RegExp;
  readonly reason: string;
  /** `text` holds nothing unencodable. */
  write(text: string): Uint8Array;
  /** `errors` names the handler for bytes that make no sense. */
  read(bytes: Uint8Array, errors: string): string;
}
