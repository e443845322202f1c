import type { LibraryPart } from '../../app/model/library';
import { compareNames } from '../common/compare-names';
import { matches } from '../common/matches';

export function findParts(parts: LibraryPart[], query: string, tag?: string | null): LibraryPart[] {
  return parts
    .filter(
      ({ id, material, thickness, tags }) =>
        (!tag || tags.includes(tag)) && matches(query, [id, material, thickness, ...tags]),
    )
    .sort((a, b) => compareNames(a.id, b.id));
}
