import type { LabelIn } from '../../app/messages/codes';
import { msg, type Message } from '../../app/messages/message';
import { reasonOf } from '../../app/model/errors';

const CAUSES: Record<string, Exclude<LabelIn<'output.causes'>, 'nameTaken'> | undefined> = {
  EACCES: 'denied',
  EPERM: 'deniedOrOpen',
  EBUSY: 'open',
  EROFS: 'readOnly',
  ENOSPC: 'diskFull',
  EDQUOT: 'diskFull',
  ENOTDIR: 'fileInTheWay',
  EEXIST: 'fileInTheWay',
  ENAMETOOLONG: 'nameTooLong',
  ENOENT: 'noFolder',
  ELOCKED: 'busy',
  ABORT_ERR: 'busy',
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** Why a write failed, as the end of a sentence. */
export function causeOf(error: unknown): Message {
  const cause = CAUSES[codeOf(error)];
  return cause ? msg(`output.causes.${cause}`) : reasonOf(error);
}

/** For `catch`: gives undefined where the file or folder is not there, and throws any other failure again. */
export function ifMissing(error: unknown): undefined {
  if (codeOf(error) === 'ENOENT') return undefined;
  throw error;
}
