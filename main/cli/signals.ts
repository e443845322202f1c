import { constants } from 'node:os';

/** A shell reports a process that a signal ended by this plus the signal's number. */
const SIGNAL_STATUS = 128;
const ENDING_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Lets `work` finish before a signal takes effect. `work` hears of the signal, so that it can stop waiting. */
export async function holdingSignals<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const stop = new AbortController();
  const hold = (name: NodeJS.Signals): void => stop.abort(name);
  for (const name of ENDING_SIGNALS) process.on(name, hold);
  try {
    return await work(stop.signal);
  } finally {
    for (const name of ENDING_SIGNALS) process.off(name, hold);
    const held = stop.signal.reason as NodeJS.Signals | undefined;
    // After a search, Ctrl-C has a listener and ends nothing.
    if (held && process.listenerCount(held) === 0) process.exit(SIGNAL_STATUS + constants.signals[held]);
  }
}
