import { verbatim, type Message } from '../messages/message';
import { english } from '../messages/word';

/** An error that is the user's to mend. `message` is in English; `reason` can be worded in any language. */
export class UserError extends Error {
  /** @internal The library's declarations show a plain Error. */
  readonly reason: Message;

  /** @internal A plain string is for the library's callers. Coilnest's own errors come from the catalogue. */
  constructor(reason: Message | string = '', options?: ErrorOptions) {
    const own = typeof reason === 'string' ? verbatim(reason) : reason;
    super(english(own), options);
    this.reason = own;
    // Like `message`, it stays out of the error's JSON.
    Object.defineProperty(this, 'reason', { enumerable: false });
  }
}

/** The input is wrong. The message names the file, the place and the remedy. Exit status 2. */
export class InputError extends UserError {
  override readonly name: string = 'InputError';
}

/** The input is valid, but the order cannot be made with these coils on this line. Exit status 3. */
export class InfeasibleError extends UserError {
  override readonly name: string = 'InfeasibleError';
}

/** What to tell the user about anything that was thrown. */
export function reasonOf(error: unknown): Message {
  if (error instanceof UserError) return error.reason;
  return verbatim(error instanceof Error ? error.message : String(error));
}
