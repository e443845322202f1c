import type { CallFailure, CallReply } from '../../app/desktop/calls';
import { english } from '../../app/messages/word';
import { reasonOf, UserError } from '../../app/model/errors';

/** A failure on its way from a utility process to the window. */
export class FailureError extends Error {
  constructor(readonly failure: CallFailure) {
    super(english(failure.reason));
  }
}

/** Runs `work`, and turns its result or its error into plain data for another process. */
export async function replyOf<T>(work: () => T | Promise<T>): Promise<CallReply<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof FailureError) return { failure: error.failure };
    const refused = error instanceof UserError;
    if (!refused) console.error(error);
    return { failure: { kind: refused ? 'refused' : 'bug', reason: reasonOf(error) } };
  }
}
