import { oneLine, textWidth } from '../../app/common/text';
import type { Message } from '../../app/messages/message';
import { word } from '../../app/messages/word';

/** A user's text must not steer the terminal. */
function harmless(text: string): string {
  return `${text.split('\n').map(oneLine).join('\n')}\n`;
}

/** Results go to standard output. */
export function print(text: string): void {
  process.stdout.write(harmless(text));
}

/** Messages go to standard error. */
export function tell(text: string): void {
  process.stderr.write(harmless(text));
}

export function warn(message: Message | string): void {
  tell(`Warning: ${word(message, { language: 'en', units: 'mm', ui: 'cli' })}`);
}

/** The first row is the heading. `alignment` has an l or an r for each column. */
export function tableText(alignment: string, rows: string[][]): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = [...alignment].map((_, i) => cells.reduce((most, row) => Math.max(most, textWidth(row[i] ?? '')), 0));
  const pad = (cell: string, i: number): string => {
    const space = ' '.repeat(widths[i] - textWidth(cell));
    return alignment[i] === 'r' ? space + cell : cell + space;
  };
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

const ERASE_LINE = '\r\x1b[K';
const BAR = 24;

/** One line that is drawn again and again. It shows on a terminal only, so logs stay clean. */
export class ProgressBar {
  private drawn = '';

  constructor(private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'> = process.stderr) {}

  show(fraction: number, note: string): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb') return;
    const share = Math.min(1, Math.max(0, fraction));
    const bar = '█'.repeat(Math.round(share * BAR)).padEnd(BAR, '░');
    const line = `${bar} ${String(Math.round(100 * share)).padStart(3)} %  ${note}`.slice(
      0,
      (this.stream.columns || 80) - 1,
    );
    if (line !== this.drawn) this.stream.write(ERASE_LINE + line);
    this.drawn = line;
  }

  clear(): void {
    if (this.drawn) this.stream.write(ERASE_LINE);
    this.drawn = '';
  }
}
