// The English of what a reader says. Each message is also checked for its Chinese.
import { expect } from 'vitest';
import type { Message } from '../../messages/message';
import { english } from '../../messages/word';
import type { Drawing } from '../types';
import { checkChinese } from './translation';

function checkedEnglish(message: Message): string {
  checkChinese(message);
  return english(message);
}

/** An asymmetric matcher: a message whose English matches. */
export function saying(pattern: RegExp | string): unknown {
  return expect.toSatisfy((message: Message) => new RegExp(pattern).test(checkedEnglish(message)), `says ${pattern}`);
}

export function faultText({ fault }: Drawing): string | undefined {
  return fault && checkedEnglish(fault.message);
}

/** Of a drawing or of a table. */
export function warningTexts({ warnings }: { warnings: (Message | { message: Message })[] }): string[] {
  return warnings.map((warning) => checkedEnglish('message' in warning ? warning.message : warning));
}
