import { expect } from 'vitest';
import type { Message } from '../../messages/message';
import { english } from '../../messages/word';
import type { Drawing } from '../types';

/** An asymmetric matcher: a message whose English matches. */
export function saying(pattern: RegExp | string): unknown {
  return expect.toSatisfy((message: Message) => new RegExp(pattern).test(english(message)), `says ${pattern}`);
}

export function faultText({ fault }: Drawing): string | undefined {
  return fault && english(fault.message);
}

/** Of a drawing or of a table. */
export function warningTexts({ warnings }: { warnings: (Message | { message: Message })[] }): string[] {
  return warnings.map((warning) => english('message' in warning ? warning.message : warning));
}
