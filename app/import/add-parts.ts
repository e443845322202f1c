// How parts come into a job or the library.
import { same } from '../common/same';
import type { LibraryPart } from '../model/library';
import type { Part } from '../model/part';
import { freeName } from '../model/unique';
import type { OrderRow } from './types';

/** What a part of a job and a part of the library have in common. */
export type PartDefinition = Omit<Part, 'quantity'>;

function sameBlank(a: PartDefinition, b: PartDefinition): boolean {
  return (['outline', 'holes', 'marks', 'material', 'thickness'] as const).every((key) => same(a[key], b[key]));
}

/** A part that is there already is merged; another part of the same name gets a new name. */
function addParts<T extends PartDefinition>(parts: T[], added: T[], merge: (old: T, again: T) => T): T[] {
  const byId = new Map(parts.map((part) => [part.id, part]));
  for (const part of added) {
    const old = byId.get(part.id);
    const next = old && sameBlank(old, part) ? merge(old, part) : { ...part, id: freeName(part.id, byId) };
    byId.set(next.id, next);
  }
  return [...byId.values()];
}

export function addToOrder(parts: Part[], added: Part[]): Part[] {
  return addParts(parts, added, (old, again) => ({ ...old, quantity: old.quantity + again.quantity }));
}

export function addToLibrary(parts: LibraryPart[], added: LibraryPart[]): LibraryPart[] {
  return addParts(parts, added, (old) => old);
}

export function orderPart({ tags: _tags, ...definition }: LibraryPart, quantity: number): Part {
  return { ...definition, quantity };
}

export function libraryPart({ quantity: _quantity, ...definition }: Part): LibraryPart {
  return { ...definition, tags: [] };
}

function nameKey(name: string): string {
  return name.trim().toLowerCase();
}

/** The part that each row orders: the last `known` of that name, or else of that name in another case. */
export function matchRows(rows: OrderRow[], known: Part[]): (Part | undefined)[] {
  const exact = new Map(known.map((part) => [part.id, part]));
  const loose = new Map(known.map((part) => [nameKey(part.id), part]));
  return rows.map(({ id, quantity, material, thickness, rotations, mirror }) => {
    const part = exact.get(id) ?? loose.get(nameKey(id));
    return (
      part && {
        ...part,
        quantity,
        material: material ?? part.material,
        thickness: thickness ?? part.thickness,
        rotations: rotations ?? part.rotations,
        mirror: mirror ?? part.mirror,
      }
    );
  });
}

/** A table's quantities replace those of the parts that it names; its rows for one part add up. */
export function applyTable(parts: Part[], ordered: Part[]): Part[] {
  return [...new Map([...parts, ...addToOrder([], ordered)].map((part) => [part.id, part])).values()];
}
