export interface InputPlace {
  readonly file?: string;
  readonly line?: number;
  /** A dotted case key such as `flow.mach`; whoever holds the case file turns it into a line. */
  readonly key?: string;
}

/** A fault in what the user gave us. It is shown without a stack trace, with exit status 2. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly problem: string,
    readonly cure: string,
    readonly place: InputPlace = {},
  ) {
    const file = [place.file, place.line].filter((part) => part !== undefined).join(':');
    super([file, place.key, `${problem} ${cure}`].filter(Boolean).join(': '));
  }
}
