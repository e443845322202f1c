import { reasonOf, UserError } from '../model/errors';
import type { CallFailure } from './calls';

/** A failure that came from another process, thrown again in this one. */
export class CallError extends UserError {
  constructor(readonly failure: CallFailure) {
    super(failure.reason);
  }
}

/** Anything that was thrown, as plain data that can cross between processes. */
export function failureOf(error: unknown): CallFailure {
  if (error instanceof CallError) return error.failure;
  return { kind: error instanceof UserError ? 'refused' : 'bug', reason: reasonOf(error) };
}
