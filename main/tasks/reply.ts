import { failureOf } from '../../app/desktop/call-error';
import type { CallReply } from '../../app/desktop/calls';
import { UserError } from '../../app/model/errors';

/** Runs `work`, and turns its result or its error into plain data for another process. */
export async function replyOf<T>(work: () => T | Promise<T>): Promise<CallReply<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof UserError)) console.error(error);
    return { failure: failureOf(error) };
  }
}
