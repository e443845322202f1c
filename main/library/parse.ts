// Inside Coilnest a warning is a message. The library's callers get it as an English string.
import { english } from '../../app/messages/word';
import type { Job } from '../../app/model/job';
import * as model from '../../app/model/parse';
import type { Plan } from '../../app/model/plan';

/** A job with its defaults filled in. Throws an InputError that names `source`, the field and the remedy. */
export function parseJob(value: unknown, source?: string, warn?: (message: string) => void): Job {
  return model.parseJob(value, source, (warning) => warn?.(english(warning)));
}

/** A well-formed plan. Whether it suits a job is the verifier's question. */
export function parsePlan(value: unknown, source?: string, warn?: (message: string) => void): Plan {
  return model.parsePlan(value, source, (warning) => warn?.(english(warning)));
}
