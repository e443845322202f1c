import type { LayoutKind, Savings } from '../../../../model/result';
import { groupBy, range, smallest, sum } from '../../../../common/lists';
import type { Pattern } from '../../../pattern/pattern';
import type { Problem } from '../../../problem/problem';
import { ANY_TURN, withMirror, type Turns } from '../../../problem/poses';
import type { Assignment, Strategy } from './strategy';
import type { StudyTask } from '../../task';

const LAYOUTS: LayoutKind[] = ['one-up', 'two-up', 'opposed', 'mirrored'];

type Freedom = 'own' | 'mirroring' | 'freeRotation';

/** The turns with one more freedom, unless the part has it already. */
function freed(turns: Turns, freedom: Freedom): Turns | undefined {
  if (freedom === 'mirroring') return turns.mirror ? undefined : withMirror(turns, true);
  if (freedom === 'freeRotation') return turns.angles && withMirror(ANY_TURN, turns.mirror);
  return turns;
}

/** Side questions, all answered with lanes: the classic layouts, and what more freedom would save. */
export class Studies implements Strategy {
  readonly classics = new Map<LayoutKind, Pattern[]>();
  private readonly queue: Assignment[] = [];
  /** By freedom and part, the coil area that one piece takes. */
  private readonly areas: Record<Freedom, number[]> = { own: [], mirroring: [], freeRotation: [] };
  private readonly unanswered: Record<Freedom, number> = { own: 0, mirroring: 0, freeRotation: 0 };

  constructor(private readonly problem: Problem) {
    const { blanks } = problem;
    for (const layout of blanks.length === 1 ? LAYOUTS : []) {
      this.ask({ part: 0, layout }, false, (patterns) =>
        this.classics.set(layout, [...(this.classics.get(layout) ?? []), ...patterns]),
      );
    }
    blanks.forEach(({ turns }, part) => {
      const freedoms = (['mirroring', 'freeRotation'] as const).filter((freedom) => freed(turns, freedom));
      if (blanks.every((blank) => blank.turns.mirror && !blank.turns.angles)) return;
      for (const freedom of ['own' as const, ...freedoms]) {
        this.unanswered[freedom] += this.ask({ part, turns: freed(turns, freedom) }, freedom !== 'own', (patterns) => {
          const area = smallest(
            patterns,
            ({ strip, pitch, pieces }) => (problem.strips[strip].coilWidth * pitch) / pieces.length,
          );
          this.areas[freedom][part] = Math.min(this.areas[freedom][part] ?? Infinity, area);
          this.unanswered[freedom]--;
        });
      }
    });
  }

  /** Returns how many answers will come. */
  private ask(
    question: Omit<StudyTask, 'kind' | 'strips'>,
    aside: boolean,
    hear: (patterns: Pattern[]) => void,
  ): number {
    const { strips } = this.problem;
    const suited = range(strips.length).filter((strip) => strips[strip].parts.includes(question.part));
    const groups = groupBy(suited, (strip) => strips[strip].gap);
    for (const group of groups) {
      this.queue.push({
        task: { kind: 'study', ...question, strips: group },
        aside,
        absorb: ({ patterns }) => hear(patterns),
      });
    }
    return groups.length;
  }

  next(): Assignment | undefined {
    return this.queue.shift();
  }

  get savings(): Savings {
    const { areas, unanswered, problem } = this;
    const savings: Savings = {};
    for (const freedom of ['mirroring', 'freeRotation'] as const) {
      if (areas[freedom].length === 0 || unanswered.own + unanswered[freedom] > 0 || areas.own.includes(Infinity))
        continue;
      const total = (area: (part: number) => number): number =>
        sum(problem.blanks, ({ quantity }, part) => quantity * area(part));
      savings[freedom] =
        1 -
        total((part) => Math.min(areas.own[part], areas[freedom][part] ?? Infinity)) / total((part) => areas.own[part]);
    }
    return savings;
  }
}
