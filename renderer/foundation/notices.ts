// Questions, warnings and toasts. They hold messages, which are worded when they are shown.
import { shallowRef } from 'vue';
import { same } from '../../app/common/same';
import { failureOf } from '../../app/desktop/call-error';
import { msg, type Message } from '../../app/messages/message';

const TOAST_MILLISECONDS = 4000;

export interface Question<Choice extends string = string> {
  title: Message;
  text?: Message;
  /** Messages or file names, one a line. */
  details?: (Message | string)[];
  /** The last is the default. Escape answers undefined. */
  choices?: Record<Choice, Message>;
  /** The default choice destroys something, so it is red and does not get the focus. */
  danger?: boolean;
}

export const questions = shallowRef<(Question & { id: number; answer(choice?: string): void })[]>([]);
export const toast = shallowRef<{ text: Message }>();

let nextId = 0;

/** Questions are shown one at a time. One without choices has only a Close button. */
export function ask<Choice extends string>(question: Question<Choice>): Promise<Choice | undefined> {
  const id = nextId++;
  return new Promise((resolve) => {
    const answer = (choice?: string): void => {
      questions.value = questions.value.filter((other) => other.id !== id);
      resolve(choice as Choice | undefined);
    };
    questions.value = [...questions.value, { ...question, id, answer }];
  });
}

export async function confirm(question: Question, action: Message): Promise<boolean> {
  return (await ask({ ...question, choices: { no: msg('common.cancel'), yes: action } })) === 'yes';
}

/** A short notice that needs no answer, and goes away by itself. */
export function showToast(text: Message): void {
  const shown = (toast.value = { text });
  setTimeout(() => toast.value === shown && (toast.value = undefined), TOAST_MILLISECONDS);
}

export function showWarnings(warnings: Message[]): void {
  if (warnings.length) void ask({ title: msg('shell.warnings'), details: warnings });
}

export function showRefusal(reason: Message): void {
  void ask({ title: msg('shell.refused'), text: reason });
}

/** Whatever an action throws ends here. */
export function showError(error: unknown): void {
  const { kind, reason } = failureOf(error);
  if (kind === 'bug') console.error(error);
  if (questions.value.some(({ text }) => same(text, reason))) return;
  void ask({ title: msg(kind === 'bug' ? 'shell.bug' : 'shell.refused'), text: reason });
}
