import { t } from '../foundation/i18n';

/** Of the materials that a new inventory starts with, all but copper are grades, which read alike in any language. */
export function materialLabel(name: string): string {
  return name === 'Copper' ? t('stock.copper') : name;
}
