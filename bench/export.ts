// How long a plan takes to verify and to turn into files: `npm run bench:export`.
import { sum } from '../app/common/lists';
import { exportFiles } from '../app/export/files';
import { planned, TAB, UPRIGHT, type LaneLayout } from '../app/export/testing/plans';
import { verifyPlan } from '../app/line/verify-plan';

/** Milliseconds of processor time, which a busy machine changes less than the clock's. */
function timed<Result>(work: () => Result): [number, Result] {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [Math.round((user + system) / 1000), result];
}

const rows = [
  [10, 20],
  [20, 100],
  [40, 500],
].map(([across, columns]) => {
  const lanes: LaneLayout['lanes'] = Array.from({ length: across }, () => [TAB, UPRIGHT]);
  const { job, plan } = planned({ lanes, columns, cycles: 100 });
  const [verifying] = timed(() => verifyPlan(job, plan));
  const [exporting, files] = timed(() => exportFiles(job, plan));
  const megabytes = sum(files, ({ content }) => content.length) / 1e6;
  return {
    'parts a cycle': across * columns,
    'toolpath and verifier, ms': verifying,
    'export after that, ms': exporting,
    MB: +megabytes.toFixed(1),
  };
});
console.table(rows);
