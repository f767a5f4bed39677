/** Does part of a match, and gives what to do next: undefined to backtrack, or `accept` to stop. */
export type Step = (machine: Machine) => Step | undefined;

export const accept: Step = () => accept;

const UNSET = -1;

/** The state of a backtracking match. Its stack is its own, so a long text cannot overflow JavaScript's. */
export class Machine {
  /** Where this attempt began. */
  start = 0;
  offset = 0;
  readonly #registers: number[];
  /** Each register that was written, followed by the value that it had. */
  readonly #trail: number[] = [];
  readonly #choices: { step: Step; offset: number; trail: number }[] = [];

  constructor(
    readonly text: string,
    registers: number,
  ) {
    this.#registers = new Array(registers).fill(UNSET);
  }

  /** Negative if the register was never set. */
  get(register: number): number {
    return this.#registers[register] ?? UNSET;
  }

  set(register: number, value: number): void {
    this.#trail.push(register, this.get(register));
    this.#registers[register] = value;
  }

  /** Keeps `step` to be tried, from the present state, if what comes next fails. */
  orElse(step: Step): void {
    this.#choices.push({ step, offset: this.offset, trail: this.#trail.length });
  }

  /** Whether the steps reach `accept`. If so, their untried choices are dropped; if not, their writes are undone. */
  run(first: Step): boolean {
    const choices = this.#choices;
    const depth = choices.length;
    const trail = this.#trail.length;
    for (let step: Step | undefined = first; step !== accept; ) {
      step = step(this);
      if (step) continue;
      const choice = choices.length > depth ? choices.pop() : undefined;
      this.#undo(choice?.trail ?? trail);
      if (!choice) return false;
      this.offset = choice.offset;
      step = choice.step;
    }
    choices.length = depth;
    return true;
  }

  #undo(length: number): void {
    const trail = this.#trail;
    while (trail.length > length) {
      const value = trail.pop() ?? UNSET;
      this.#registers[trail.pop() ?? 0] = value;
    }
  }
}
