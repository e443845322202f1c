import { msg, type Message } from '../../messages/message';
import type { Vector } from '../curves/matrix';
import { DrawingError } from '../drawing-error';
import { decodeAs } from '../text';
import { GROUP } from './groups';
import { positionOf, type DxfTagReader, type DxfValue } from './tags';

const MAX_TYPE_SHOWN = 40;

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** Code pages, by the digit in `\M+nXXXX`. */
const ESCAPED_PAGES = ['', 'shift_jis', 'big5', 'euc-kr', '', 'gb18030'];

function unescaped(name: string): string {
  if (!name.includes('\\')) return name;
  return name.replace(/\\(?:U\+|M\+([1235]))([\dA-F]{4})/gi, (_, page: string | undefined, hex: string) => {
    const code = parseInt(hex, 16);
    return page ? decodeAs(Uint8Array.of(code >> 8, code), ESCAPED_PAGES[+page]) : String.fromCharCode(code);
  });
}

/** An entity, a table entry or a marker: the tags from one group code 0 to the next. */
export class DxfRecord {
  readonly codes: number[] = [];
  readonly values: DxfValue[] = [];
  private readonly position: number;

  constructor(
    readonly type: string,
    private readonly tags: DxfTagReader,
  ) {
    this.position = tags.position;
  }

  /** Such as "the LINE at line 120". */
  get label(): Message {
    return this.labelAs(this.type);
  }

  labelAs(type: string): Message {
    const position = positionOf({ positionUnit: this.tags.positionUnit, position: this.position });
    return msg('drawing.dxf.record', { type: type.replace(/\W/g, '').slice(0, MAX_TYPE_SHOWN), position });
  }

  numberAt(i: number): number {
    const value = this.values[i];
    // Some exporters follow the system's decimal comma.
    const number = typeof value === 'number' ? value : NUMBER.test(value) ? Number(value.replace(',', '.')) : NaN;
    if (!Number.isFinite(number)) {
      throw new DrawingError('unreadable', msg('drawing.dxf.notANumber', { record: this.label, value: String(value) }));
    }
    return number;
  }

  has(code: number): boolean {
    return this.codes.includes(code);
  }

  /** Without a fallback the value must be there. */
  number(code: number, fallback?: number): number {
    const i = this.codes.indexOf(code);
    if (i >= 0 && (this.values[i] !== '' || fallback === undefined)) return this.numberAt(i);
    if (fallback === undefined) {
      throw new DrawingError('unreadable', msg('drawing.dxf.missingGroup', { record: this.label, code }));
    }
    return fallback;
  }

  numbers(code: number): number[] {
    return this.codes.flatMap((own, i) => (own === code ? [this.numberAt(i)] : []));
  }

  name(code: number): string {
    return unescaped(String(this.values[this.codes.indexOf(code)] ?? ''));
  }

  vector(code: number, fallback?: Vector): Vector {
    return [
      this.number(code, fallback?.[0]),
      this.number(code + 10, fallback?.[1]),
      this.number(code + 20, fallback?.[2] ?? 0),
    ];
  }

  /** Every point that starts with `code`; `third` is the group of its third number. */
  vectors(code: number, third = code + 20): Vector[] {
    const vectors: Vector[] = [];
    this.codes.forEach((own, i) => {
      if (own === code) vectors.push([this.numberAt(i), NaN, 0]);
      else if (vectors.length > 0 && (own === code + 10 || own === third)) {
        vectors[vectors.length - 1][own === third ? 2 : 1] = this.numberAt(i);
      }
    });
    if (vectors.some(([, y]) => Number.isNaN(y))) {
      throw new DrawingError('unreadable', msg('drawing.dxf.missingY', { record: this.label }));
    }
    return vectors;
  }
}

/** The records up to EOF. One that the end of the file may have cut short is left out. */
export function* recordsOf(tags: DxfTagReader): Generator<DxfRecord> {
  let record: DxfRecord | undefined;
  while (tags.next()) {
    if (tags.code === 0) {
      if (record) yield record;
      record = new DxfRecord(String(tags.value).toUpperCase(), tags);
      if (record.type === 'EOF') break;
    } else if (record && tags.code < GROUP.comment) {
      if (tags.code === GROUP.text && record.values.at(-1) === '$DWGCODEPAGE') tags.codePage = String(tags.value);
      record.codes.push(tags.code);
      record.values.push(tags.value);
    }
  }
  if (record?.type === 'EOF' || record?.type === 'ENDSEC') yield record;
}
