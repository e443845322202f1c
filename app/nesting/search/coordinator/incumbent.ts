import type { Plan } from '../../../model/plan';
import { MAX_REJECTIONS } from '../../limits';
import { planOf } from '../../planner/plan';
import type { Planner } from '../../planner/planner';
import type { RunSelection } from '../../planner/selection';
import { PACING } from '../../tuning/scheduler';
import { verifyLayout } from '../../verify/layout';

/** The best plan that has passed the verifier. No plan leaves the search except through this class. */
export class Incumbent {
  best?: { selection: RunSelection; plan: Plan };
  /** Patterns and side plans that the verifier rejected. Each is a bug in a strategy or in the planner. */
  rejections = 0;
  private dueAtTask = 0;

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
      const plan = planOf(planner.order, selection.rounded);
      const [violation] = verifyLayout(planner.order.job, plan);
      if (!violation) {
        this.best = { selection, plan };
        return plan;
      }
      const { pattern, counts } = selection.rounded.runs[violation.run ?? 0].column;
      planner.ban(pattern, this.best?.selection);
      if (this.rejections++ > MAX_REJECTIONS) break;
      for (const part of counts.keys()) this.addGrids(part);
      planner.replan();
    }
    return undefined;
  }

  /** The plan of some other selection, if it is feasible and valid. */
  verifySidePlan({ rounded }: RunSelection): Plan | undefined {
    if (!rounded.feasible) return undefined;
    const { order } = this.planner;
    const plan = planOf(order, rounded);
    if (verifyLayout(order.job, plan).length === 0) return plan;
    this.rejections++;
    return undefined;
  }
}
