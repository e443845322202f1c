// Runs the stores in plain Node, against a main process that lives in memory.
import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { afterEach, beforeEach, vi } from 'vitest';
import { CALLS, type Bridge, type CallName, type WindowEvents } from '../../../app/desktop/calls';
import { DATA_FILES } from '../../../app/desktop/data-files';
import { replyOf } from '../../../main/tasks/reply';
import { say } from '../../foundation/i18n';
import { questions, toast } from '../../foundation/notices';
import { lockedFiles } from '../data-file';

/** As in the app, every value crosses as JSON, and every argument must pass its call's schema. */
class FakeMain implements Bridge {
  /** The data folder. To replace a file here is to save as another workstation. */
  files = {};
  /** A test sets the handlers that it needs. Any other call returns nothing, as a cancelled dialog does. */
  handlers: Partial<Record<CallName, (argument: any, bytes?: Uint8Array) => unknown>> = {
    loadDataFile: (name) => this.load(name),
    reloadDataFile: (name) => (this.seen[name] === this.files[name] ? undefined : this.load(name)),
    saveDataFile: ({ name, value }) => {
      if (this.seen[name] !== this.files[name]) return 'changed';
      this.seen[name] = this.files[name] = DATA_FILES[name].parse(value);
      return 'saved';
    },
  };
  /** Each data file as the window last read or saved it. */
  private readonly seen = {};
  private readonly received = [];
  private readonly listeners = [];

  private load(name) {
    this.seen[name] = this.files[name];
    return { value: DATA_FILES[name].parse(this.files[name] ?? { version: 1 }) };
  }

  async call(name: CallName, json?: string, bytes?: Uint8Array): Promise<string> {
    const argument = CALLS[name].parse(json === undefined ? undefined : JSON.parse(json));
    this.received.push({ name, argument });
    return JSON.stringify(await replyOf(() => this.handlers[name]?.(argument, bytes)));
  }

  listen(listener): void {
    this.listeners.push(listener);
  }

  async send<Name extends keyof WindowEvents>(event: Name, value: WindowEvents[Name]): Promise<void> {
    for (const listener of this.listeners) listener(event, JSON.stringify(value));
    await settled();
  }

  /** The argument of each call of this name so far. */
  argumentsOf(name: CallName) {
    return this.received.filter((call) => call.name === name).map(({ argument }) => argument);
  }

  /** Leaves each call of this name unanswered until the test settles it. The list grows as calls come. */
  hold(name: CallName): { resolve(value?: unknown): void; reject(error: Error): void }[] {
    const held = [];
    this.handlers[name] = () => new Promise((resolve, reject) => held.push({ resolve, reject }));
    return held;
  }
}

const workerScope = { onmessage: undefined, postMessage: undefined };

/** Runs a web worker's module on this thread, so that plans meet the real verifier. */
class InlineWorker {
  onmessage;
  private readonly loaded: Promise<unknown>;

  constructor(url: URL) {
    this.loaded = import(/* @vite-ignore */ url.href);
  }

  async postMessage(data: unknown): Promise<void> {
    await this.loaded;
    workerScope.postMessage = (reply) => this.onmessage({ data: reply });
    workerScope.onmessage({ data: structuredClone(data) });
  }
}

/** A new one for each test, with new stores. */
export let main: FakeMain;
let pinia;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.stubGlobal('coilnest', (main = new FakeMain()));
  vi.stubGlobal('window', {});
  vi.stubGlobal('document', { documentElement: { style: { setProperty: () => undefined } } });
  vi.stubGlobal('Worker', InlineWorker);
  vi.stubGlobal('self', workerScope);
  [questions.value, toast.value, lockedFiles.value] = [[], undefined, {}];
  setActivePinia((pinia = createPinia()));
});

afterEach(() => {
  disposePinia(pinia);
  vi.useRealTimers();
});

/** Lets promises and watchers run. Timers stand still. */
export const settled = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** The words of the question in view. */
export function shownQuestion(): string | undefined {
  const [question] = questions.value;
  return question && [question.title, question.text ?? [], question.details ?? []].flat().map(say).join('\n');
}

export const shownToast = (): string | undefined => toast.value && say(toast.value.text);

/** Waits for a question and answers it; with no choice, as Escape does. Returns its words. */
export async function answer(choice?: string): Promise<string> {
  await settled();
  const words = shownQuestion();
  if (!words) throw new Error('No question is shown.');
  questions.value[0].answer(choice);
  await settled();
  return words;
}
