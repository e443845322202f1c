// The second step of pattern reduction: how to construct a first candidate with the proposed counts.
import { greatestBy, range } from '../../../../common/lists';
import { movedTo, repeated, type Candidate } from '../../../pattern/candidate';
import { areaOfCounts, countsOf, type Counts } from '../../../pattern/pattern';
import type { Problem } from '../../../problem/problem';
import type { Random } from '../../../random';
import { PATTERN_REDUCTION } from '../../../tuning/orders';
import type { Construction } from '../../task';
import type { Archive } from '../archive';
import type { ReductionProposal } from './reduction-proposal';

/** Archived candidates, end to end, for as many of the counts as they cover. Their pieces are taken out of `left`. */
function baseFor(
  problem: Problem,
  { strip, symmetry }: ReductionProposal,
  left: Counts,
  archive: Archive,
  random: Random,
): Candidate | undefined {
  const { maxBaseCandidates, baseSizePower, baseNoise } = PATTERN_REDUCTION;
  // Joining two candidates would break any other symmetry.
  const joinable = symmetry === 'translation';
  const usable: Candidate[] = joinable
    ? archive.periodicOn(strip).map((candidate) => repeated(candidate, problem.strips[strip].width, 1))
    : archive.periodicOn(strip).filter((candidate) => candidate.symmetry === symmetry);
  const fits = ({ pieces }: Candidate): boolean =>
    [...countsOf(pieces)].every(([part, count]) => count <= (left.get(part) ?? 0));
  const merit = ({ pieces, pitch }: Candidate): number => {
    const area = areaOfCounts(problem, countsOf(pieces));
    return (area / pitch) * area ** baseSizePower * random.within(baseNoise);
  };

  const base: Candidate = { strip, symmetry, pitch: 0, pieces: [] };
  for (let round = 0; round < (joinable ? maxBaseCandidates : 1); round++) {
    const next = greatestBy(usable.filter(fits), merit);
    if (!next) break;
    for (const piece of next.pieces) {
      left.set(piece.part, (left.get(piece.part) ?? 0) - 1);
      base.pieces.push(movedTo(piece, piece.x + base.pitch, piece.y));
    }
    base.pitch += next.pitch;
  }
  return base.pieces.length > 0 ? base : undefined;
}

/** It starts at about the density that would pay. */
export function constructionFor(
  problem: Problem,
  proposal: ReductionProposal,
  archive: Archive,
  random: Random,
): Construction {
  const { baseChance, minDensity, maxDensity, densityNoise } = PATTERN_REDUCTION;
  const { symmetry, counts, breakEvenDensity } = proposal;
  const left = new Map(counts);
  const withBase = symmetry !== 'aperiodic' && random.chance(baseChance);
  const base = withBase ? baseFor(problem, proposal, left, archive, random) : undefined;
  const parts = [...left].flatMap(([part, count]) => range(count).map(() => part));
  const density = Math.max(minDensity, Math.min(maxDensity, breakEvenDensity)) * random.within(densityNoise);
  return { symmetry, base, parts, density };
}
