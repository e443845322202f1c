import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import type { NestProgress } from '../../app/model/result';
import type { SearchRequest } from '../optimizer/process';
import { UtilityClient } from './utility-client';

/** After this, a search that ignores Stop is ended; the window has its best plan already. */
const STOP_TIMEOUT_MILLISECONDS = 10_000;

let running: UtilityClient | undefined;

/** Each search gets a new process, so that its memory is freed at the end and no state carries over. */
export async function search<T>(request: SearchRequest, onProgress: (progress: NestProgress) => void): Promise<T> {
  if (running?.alive) throw new InputError(msg('desktop.process.searching'));
  const optimizer = (running = new UtilityClient('optimizer', onProgress));
  try {
    return await optimizer.request<T>({ search: request });
  } finally {
    optimizer.end();
  }
}

export function stopSearch(): void {
  const optimizer = running;
  if (!optimizer?.alive) return;
  optimizer.post('stop');
  setTimeout(() => optimizer.alive && optimizer.end(), STOP_TIMEOUT_MILLISECONDS);
}

export function abandonSearch(): void {
  running?.end();
}
