import type { Language } from '../../app/messages/catalogue';
import type { LabelIn } from '../../app/messages/codes';
import { msg } from '../../app/messages/message';
import { word } from '../../app/messages/word';

/** The language of the menus and the file dialogs. The window sets it. */
let current: Language = 'en';

/** Returns whether the language changed. */
export function setLanguage(language: Language): boolean {
  const changed = language !== current;
  current = language;
  return changed;
}

export function label(code: LabelIn<'desktop'>): string {
  return word(msg(`desktop.${code}`), { language: current, units: 'mm' });
}
