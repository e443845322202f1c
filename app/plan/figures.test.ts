import { describe, expect, it } from 'vitest';
import { planFigures } from './figures';
import { planned, rectangle, UPRIGHT } from '../export/testing/plans';

/** A strip of 1000 × 300 mm that is all parts: five of 200 × 100 and five of 200 × 200. */
function tiled(coil) {
  const lanes = [
    [{ id: 'a', outline: rectangle(200, 100) }, UPRIGHT],
    [{ id: 'b', outline: rectangle(200, 200) }, UPRIGHT],
  ];
  return planned({ lanes, columns: 2, cycles: 3, last: 2, spacing: { gap: 0, edge: 0, lead: 0 }, coil });
}

describe('planFigures', () => {
  it('charges surplus to scrap and to the parts that were ordered', () => {
    const { job, plan } = tiled({ thickness: 2, density: 8000, price: 1.5 });
    job.parts[0].quantity = 4;
    const { mass, cost, scrapMass, runs, parts } = planFigures(job, plan);
    expect([mass, cost, scrapMass, runs[0].utilization]).toEqual(
      [4.8, 7.2, 0.32, 14 / 15].map((n) => expect.closeTo(n, 9)),
    );
    expect(parts.map(({ made, each }) => [made, each.cost])).toEqual([
      [5, expect.closeTo(0.6, 9)],
      [5, expect.closeTo(0.96, 9)],
    ]);
  });

  it("takes the parts' thickness, and gives no cost without a price", () => {
    const { job, plan } = tiled({});
    expect(planFigures(job, plan)).toMatchObject({ area: 300_000, mass: undefined, scrapMass: undefined });
    job.parts[1].thickness = 1;
    expect(planFigures(job, plan)).toMatchObject({ mass: expect.closeTo(2.355, 9), cost: undefined });
  });
});
