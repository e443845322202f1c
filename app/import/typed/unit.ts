// The unit after a typed number.
import { msg } from '../../messages/message';
import { normalUnit } from '../tables/number-specs';
import { plain } from '../tables/numbers';
import type { NumberPlace, TypedReading } from './number';

const GAUGE = /(?<![a-z])(ga|gauge|gage|gsg|msg|usg|swg|awg|bwg)(?![a-z])|^#|\d ?[#号]$|^no\.? ?\d/;
const CENTS = /^(¢|(cents?|ct|c)(?![a-z])) ?/;
const CENT = 0.01;
/** Where lengths are in inches, even `t` may be a short ton. */
const UNCLEAR_TON = { mm: /(^|[/ ])tons?\.?$/, inch: /(^|[/ ])(t|tons?)\.?$/ };

export function namesGauge(text: string): boolean {
  return GAUGE.test(plain(text));
}

/** 48 in, but 48/cwt. */
export function withUnit(figure: string, unit: string, space = ' '): string {
  return figure + (unit.startsWith('/') ? '' : space) + unit;
}

/** The stored units in one of the unit `written`, which ends `text`. */
export function readUnit(text: string, written: string, { kind, units }: NumberPlace): TypedReading<number> {
  const shown = kind.shown[units];
  const per = shown.symbol.startsWith('/') ? '/' : '';
  const cents = !!per && CENTS.test(written);
  const rest = cents ? written.replace(CENTS, '') : written;
  const named = normalUnit(rest);
  // A price is always for a mass, so $48.50 cwt needs no slash.
  const unit = !named || kind.units.has(named) || named.startsWith('/') ? named : per + named;
  if ([`${per}t`, `${per}ton`].includes(unit) && kind.units.has(`${per}t`)) {
    if (UNCLEAR_TON[units].test(rest) && !rest.includes('metric')) {
      const figure = /[\d.,][\d.,' /]*\d|\d/.exec(plain(text))![0] + (cents ? '¢' : '');
      const [short, metric] = ['short ton', 'tonne'].map((ton) => withUnit(figure, per + ton));
      return { fault: msg('number.whichTon', { text, short, metric }) };
    }
  }
  const size = unit ? kind.units.get(unit) : shown.size;
  if (size !== undefined) return { value: cents ? size * CENT : size, inferred: cents || unit !== named };
  if (!shown.symbol) return { fault: msg('number.noUnit', { unit: named }) };
  return { fault: msg('number.wrongUnit', { unit: named, units: [shown.symbol, ...(kind.offered?.[units] ?? [])] }) };
}
