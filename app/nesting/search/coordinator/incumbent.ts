import type { Plan } from '../../../model/plan';
import type { Violation } from '../../../model/violation';
import { MAX_REJECTIONS } from '../../limits';
import { planOf } from '../../planner/plan';
import type { Planner } from '../../planner/planner';
import type { RunSelection } from '../../planner/selection';
import { PACING } from '../../tuning/scheduler';
import { verifyLayout } from '../../verify/layout';

/** The violations for which the planner itself calls a selection infeasible, a shortage aside. */
const LIMIT_CODES = ['runs', 'surplus', 'feed'];

interface SelectionVerdict {
  plan: Plan;
  /** The first, if there is any. */
  violation?: Violation;
}

/** The best plan that has passed the verifier. No plan leaves the search except through this class. */
export class Incumbent {
  best?: { selection: RunSelection; plan: Plan };
  /** Patterns and side plans that the verifier rejected. Each is a bug in a strategy or in the planner. */
  rejections = 0;
  private dueAtTask = 0;
  private readonly verdicts = new WeakMap<RunSelection, SelectionVerdict>();

  /** `addGrids` gives a part its first patterns again, so that a ban never leaves it with none. */
  constructor(
    private readonly planner: Planner,
    private readonly addGrids: (part: number) => void,
  ) {}

  /** Verifying takes time, so it is done less often as the search goes on. */
  isDue(tasksDone: number): boolean {
    return tasksDone >= this.dueAtTask;
  }

  /**
   * Verifies the planner's best, and returns it if it is new and valid. If it is not valid, the pattern at fault is
   * banned and the next best plan is tried.
   */
  update(tasksDone: number): Plan | undefined {
    const { planner } = this;
    const { minVerifyInterval, verifyIntervalShare, maxVerifyInterval } = PACING;
    while (planner.best?.rounded.feasible && planner.best !== this.best?.selection) {
      this.dueAtTask = tasksDone + Math.min(maxVerifyInterval, minVerifyInterval + tasksDone * verifyIntervalShare);
      const selection = planner.best;
      const { plan, violation } = this.verdictOn(selection);
      if (!violation) {
        this.best = { selection, plan };
        return plan;
      }
      const { pattern, counts } = selection.rounded.runs[violation.run ?? 0].column;
      planner.ban(pattern, this.best?.selection);
      if (this.rejections >= MAX_REJECTIONS) break;
      for (const part of counts.keys()) this.addGrids(part);
      planner.replan();
    }
    return undefined;
  }

  /** The plan of some other selection, if it is feasible and valid. */
  verifySidePlan(selection: RunSelection): Plan | undefined {
    return selection.rounded.feasible && this.verify(selection) ? this.verdictOn(selection).plan : undefined;
  }

  /** Whether a figure may be reported from this selection. If it is infeasible, it may break the job's limits. */
  verify(selection: RunSelection): boolean {
    return !this.verdictOn(selection).violation;
  }

  /** It verifies nothing, so it is false for a selection that has not been before the verifier. */
  hasRejected(selection: RunSelection): boolean {
    return this.verdicts.get(selection)?.violation !== undefined;
  }

  /** Each selection is verified once, and counts as at most one rejection. */
  private verdictOn(selection: RunSelection): SelectionVerdict {
    const known = this.verdicts.get(selection);
    if (known) return known;
    const { order } = this.planner;
    const { rounded } = selection;
    const plan = planOf(order, rounded);
    const excused = [...(rounded.feasible ? [] : LIMIT_CODES), ...(order.coilsAreWidths ? ['two-sheets'] : [])];
    const violation = verifyLayout(order.job, plan).find(({ code }) => !excused.includes(code));
    if (violation) this.rejections++;
    this.verdicts.set(selection, { plan, violation });
    return { plan, violation };
  }
}
