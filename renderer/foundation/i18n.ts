import { ref } from 'vue';
import type { Language } from '../../app/messages/catalogue';
import type { MessageCode, ParamsArgument } from '../../app/messages/codes';
import { msg, type MessageParam } from '../../app/messages/message';
import { word } from '../../app/messages/word';
import { units } from './units';

export const language = ref<Language>('en');

/** A message in the window's language and units; reactive. */
export function say(message: MessageParam): string {
  return word(message, { language: language.value, units: units.value, ui: 'window' });
}

/** A text of the catalogue, by its code. */
export function t<Code extends MessageCode>(code: Code, ...params: ParamsArgument<Code>): string {
  return say(msg(code, ...params));
}
