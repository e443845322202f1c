import { leastBy, range, smallest, sortedBy, sum } from '../../../../common/lists';
import type { Pattern } from '../../../pattern/pattern';
import type { Planner } from '../../../planner/planner';
import type { Settled } from '../../../pattern/candidate';
import { MOST_ONCE, fixedHop } from './pattern-reduction';
import type { Assignment, Strategy } from './strategy';

interface Window {
  parts: number[];
  area: number;
  draft?: Settled;
  pattern?: Pattern;
}

const MOST_WINDOWS = 10;
/** The share of a window that parts are dealt to, so that a loose first nest fits too. */
const FILL = 0.68;

/** A small order of many parts repeats badly. This deals it out to a few windows, each nested on its own and cut once. */
export class Windows implements Strategy {
  private readonly strip: number;
  private readonly windows: Window[] = [];
  private turn = 0;

  constructor(private readonly planner: Planner) {
    const { blanks, strips, maxPartTypes } = planner.order.problem;
    const shared = range(strips.length).filter((strip) => strips[strip].parts.length === blanks.length);
    this.strip = leastBy(shared, (strip) => this.rateOn(strip) / strips[strip].width) ?? -1;
    if (this.strip < 0) return;
    const { width, span } = strips[this.strip];
    const area = sum(blanks, (blank) => blank.quantity * blank.area);
    const count = Math.ceil(
      Math.max(area / (FILL * width * span), sum(blanks, ({ quantity }) => quantity) / MOST_ONCE),
    );
    if (
      count < 2 ||
      count > Math.min(MOST_WINDOWS, planner.terms.maxRuns, blanks.length) ||
      blanks.length > maxPartTypes
    )
      return;

    this.windows = range(count).map(() => ({ parts: [], area: 0 }));
    for (const part of sortedBy(range(blanks.length), (i) => -blanks[i].area)) {
      for (let k = 0; k < blanks[part].quantity; k++) {
        const emptiest = leastBy(this.windows, (window) => window.area) as Window;
        emptiest.parts.push(part);
        emptiest.area += blanks[part].area;
      }
    }
    // Parts of very unlike sizes deal out badly.
    if (this.windows.some(({ parts }) => parts.length === 0 || parts.length > 1.5 * MOST_ONCE)) this.windows = [];
  }

  private rateOn(strip: number): number {
    return smallest(this.planner.order.problem.strips[strip].coils, (coil) => this.planner.terms.rates[coil]);
  }

  /** Whether the windows have yet to show what they reach, or come near the best plan. */
  get promising(): boolean {
    const { windows, planner } = this;
    const cost = sum(
      windows,
      ({ draft }) => (draft?.length ?? Infinity) * this.rateOn(this.strip) + planner.terms.changeover,
    );
    return (
      windows.length > 0 && (this.turn < 4 * windows.length || cost < 1.04 * (planner.best?.schedule.cost ?? Infinity))
    );
  }

  next(): Assignment {
    const { windows, planner } = this;
    const window = windows[this.turn++ % windows.length];
    const start = window.draft ?? { repeat: 'once' as const, parts: window.parts, density: FILL + 0.04 };
    return {
      task: { ...fixedHop(planner.order.problem, this.strip, start, window.parts.length), polished: !!window.pattern },
      aside: true,
      absorb: ({ drafts: [found], patterns: [pattern] }) => {
        if (found && found.draft.length < (window.draft?.length ?? Infinity)) window.draft = found.draft;
        if (!pattern || pattern.pitch >= (window.pattern?.pitch ?? Infinity)) return;
        window.pattern = pattern;
        const patterns = windows.flatMap((own) => own.pattern ?? []);
        if (patterns.length === windows.length) planner.addTogether(patterns);
      },
    };
  }
}
