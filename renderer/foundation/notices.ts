import { shallowRef } from 'vue';
import type { Message } from '../../app/messages/message';
import { StockError } from '../../app/stock/ledger';
import { format } from './units';
import { CallError } from './bridge';
import { say, t } from './i18n';

export interface Question<Choice extends string = string> {
  title: string;
  text?: string;
  /** Messages or file names, one a line. */
  details?: string[];
  /** The last is the default. Escape answers undefined. */
  choices?: Record<Choice, string>;
  /** The default loses something, so it is red and has no focus. */
  danger?: boolean;
}

export const questions = shallowRef<(Question & { id: number; answer(choice?: string): void })[]>([]);
export const toast = shallowRef<{ text: string }>();

let asked = 0;

/** Questions wait their turn. Without choices it is a notice. */
export function ask<Choice extends string>(question: Question<Choice>): Promise<Choice | undefined> {
  const id = asked++;
  return new Promise((resolve) => {
    const answer = (choice?: string): void => {
      questions.value = questions.value.filter((other) => other.id !== id);
      resolve(choice as Choice | undefined);
    };
    questions.value = [...questions.value, { ...question, id, answer }];
  });
}

export async function confirm(question: Question, action: string): Promise<boolean> {
  return (await ask({ ...question, choices: { no: t('common.cancel'), yes: action } })) === 'yes';
}

/** A word that needs no answer, and goes away by itself. */
export function tell(text: string): void {
  const own = (toast.value = { text });
  setTimeout(() => toast.value === own && (toast.value = undefined), 4000);
}

export function warn(warnings: (Message | string)[]): void {
  if (warnings.length) void ask({ title: t('shell.warnings'), details: warnings.map(say) });
}

export function messageOf(error: unknown): string {
  if (error instanceof StockError) {
    return t(`stock.fault.${error.fault}`, { name: error.subject, length: format('coilLength', error.length, 2) });
  }
  return error instanceof Error ? error.message : String(error);
}

/** Whatever an action throws ends here. */
export function showError(error: unknown): void {
  const expected = error instanceof StockError || (error instanceof CallError && error.kind !== 'bug');
  if (!expected) console.error(error);
  const text = messageOf(error);
  if (questions.value.some((question) => question.text === text)) return;
  void ask({ title: t(expected ? 'shell.refused' : 'shell.bug'), text });
}
