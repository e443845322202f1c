import type { Plan } from '../../../model/plan';
import type { NestProgress } from '../../../model/result';
import type { Choice } from '../../planner/selection';
import { planOf } from '../../planner/plan';
import { Planner } from '../../planner/planner';
import type { Order } from '../../problem/order';
import { Random } from '../../random';
import { verifyLayout } from '../../verify/layout';
import { Director, type Aim } from './scheduler';
import type { Assignment } from './strategies/strategy';
import type { Result, Task } from '../task';

/** What the search needs from the machine. */
export interface Crew {
  /** How many tasks may be under way at once. The plan depends on this, and not on the threads behind it. */
  lag: number;
  /** Resolves with nothing once the search is to end. */
  run(task: Task, seed: number): Promise<Result | undefined>;
  /** How much of the search is over after this many tasks, 0 to 1. */
  fraction(tasks: number): number;
  listen(progress: NestProgress): void;
}

/** The planner's arithmetic that one task earns it, which keeps it to a small share of the time. */
const STEPS_PER_TASK = 4e5;
/** While patterns are still improving fast, it plans more often and less carefully. */
const EARLY_TASKS = 200;
const MOST_REFUSALS = 100;
const MOST_BETWEEN_PLANS = 100;

/** The whole search: it hands out tasks, takes their results in order, and always holds a verified plan. */
export class Search {
  readonly planner: Planner;
  readonly director: Director;
  /** The best plan that has passed the verifier. */
  held?: { choice: Choice; plan: Plan };
  tasks = 0;
  private readonly random: Random;
  private nextCheck = 0;
  private refusals = 0;

  constructor(
    readonly order: Order,
    seed: number,
    aim: Aim,
  ) {
    this.random = new Random(seed);
    this.planner = new Planner(order);
    this.director = new Director(this.planner, this.random, aim);
  }

  async run(crew: Crew): Promise<void> {
    const underWay: { assignment: Assignment; result: Promise<Result | undefined> }[] = [];
    this.planner.replan(0);
    crew.listen({ fraction: 0, plan: this.check() });
    while (crew.fraction(this.tasks) < 1) {
      while (underWay.length < crew.lag) {
        const assignment = this.director.next();
        underWay.push({ assignment, result: crew.run(assignment.task, this.random.below(2 ** 31)) });
      }
      const [{ assignment, result }] = underWay.splice(0, 1);
      const found = await result;
      if (!found) break;
      this.absorb(assignment, found);
      crew.listen({
        fraction: crew.fraction(this.tasks),
        plan: this.tasks >= this.nextCheck ? this.check() : undefined,
      });
    }
  }

  /** Takes in the last results, and returns the plan if that made it better. */
  finish(): Plan | undefined {
    if (this.planner.hasNews) this.planner.replan();
    return this.check();
  }

  private absorb({ absorb, replaces, aside }: Assignment, result: Result): void {
    const { planner } = this;
    this.tasks++;
    absorb?.(result);
    if (!aside) for (const pattern of result.patterns) planner.add(pattern, replaces);
    if (planner.hasNews && planner.steps <= (this.tasks + 20) * STEPS_PER_TASK)
      planner.replan(Math.min(1, this.tasks / EARLY_TASKS));
  }

  /** Puts the planner's best before the verifier, and returns it if it is new and passes. */
  private check(): Plan | undefined {
    const { planner, order } = this;
    for (let choice = planner.best; choice?.schedule.sound && choice !== this.held?.choice; choice = planner.best) {
      this.nextCheck = this.tasks + Math.min(MOST_BETWEEN_PLANS, 2 + this.tasks / 4);
      const plan = planOf(order, choice.schedule);
      const [violation] = verifyLayout(order.job, plan);
      if (!violation) return (this.held = { choice, plan }).plan;
      const { pattern, counts } = choice.schedule.runs[violation.run ?? 0].column;
      planner.ban(pattern, this.held?.choice);
      // Should even a grid be refused, the attempts must end.
      if (this.refusals++ > MOST_REFUSALS) return undefined;
      for (const part of counts.keys()) this.director.ground(part);
      planner.replan();
    }
    return undefined;
  }
}
