// Every change of stock. Each gives a new inventory with its movements in the ledger, or throws and changes nothing.
import { groupBy, sum } from '../common/lists';
import { msg } from '../messages/message';
import { sameSheet } from '../model/coil';
import { coilNumberKey } from '../model/coil-number';
import { InputError } from '../model/errors';
import type { Inventory, Movement, Release, StockCoil } from '../model/inventory';
import type { Plan } from '../model/plan';
import { sheetName } from '../model/sheet';

/** Millimetres by which a sum of lengths may be off through rounding. A coil is not short by less than this. */
export const COIL_LENGTH_TOLERANCE = 1e-3;

export function reservedLength({ releases }: Inventory, coil: string): number {
  const reserved = releases.flatMap(({ state, uses }) => (state === 'reserved' ? uses : []));
  return sum(reserved, (use) => (use.coil === coil ? use.length : 0));
}

export function freeLength(inventory: Inventory, coil: StockCoil): number {
  return Math.max(0, coil.length - reservedLength(inventory, coil.id));
}

/** The length that a plan takes from each coil, over all its runs. */
export function coilUsesOf({ runs }: Plan): Release['uses'] {
  return groupBy(runs, ({ coil }) => coil).map((onCoil) => ({
    coil: onCoil[0].coil,
    length: sum(onCoil, (run) => run.length),
  }));
}

function coilIn({ coils }: Inventory, id: string): StockCoil {
  const coil = coils.find((one) => one.id === id);
  if (!coil) throw new InputError(msg('stock.refused.missing', { id }));
  return coil;
}

function record(inventory: Inventory, coil: StockCoil, movement: Omit<Movement, 'coil' | 'remaining'>): Inventory {
  return {
    ...inventory,
    coils: inventory.coils.map((one) => (one.id === coil.id ? coil : one)),
    ledger: [...inventory.ledger, { ...movement, coil: coil.id, remaining: coil.length }],
  };
}

export function receiveCoils(inventory: Inventory, coils: StockCoil[], time: string): Inventory {
  const ids = new Map(inventory.coils.map(({ id }) => [coilNumberKey(id), id]));
  const movements = coils.map(({ id, length }): Movement => {
    const taken = ids.get(coilNumberKey(id));
    if (taken !== undefined) throw new InputError(msg('stock.refused.exists', { id: taken }));
    ids.set(coilNumberKey(id), id);
    return { time, kind: 'receive', coil: id, length, remaining: length };
  });
  return { ...inventory, coils: [...inventory.coils, ...coils], ledger: [...inventory.ledger, ...movements] };
}

type CoilStrip = Pick<StockCoil, 'material' | 'thickness' | 'width'>;

const sameStrip = (a: CoilStrip, b: CoilStrip): boolean => a.width === b.width && sameSheet(a, b);

/** Notes in each completed release what this coil was when it was used. */
function withOldStrip(releases: Release[], { id, material, thickness, width }: StockCoil): Release[] {
  return releases.map((release) => ({
    ...release,
    uses: release.uses.map((use) => (use.coil === id ? { was: { material, thickness, width }, ...use } : use)),
  }));
}

/** Once it is known what remains of a coil, it no longer matters how release 1 booked it. */
export function withKnownLength(inventory: Inventory, id: string): Inventory {
  return { ...inventory, bookedAsSteel: inventory.bookedAsSteel?.filter((other) => other !== id) };
}

/** A coil with a reservation keeps its width, thickness and material, and at least the reserved length. */
export function correctCoil(
  inventory: Inventory,
  coil: StockCoil,
  time: string,
  kind: 'correct' | 'density' = 'correct',
): Inventory {
  const old = coilIn(inventory, coil.id);
  const reserved = reservedLength(inventory, coil.id);
  const same = sameStrip(old, coil);
  if (reserved > 0 && (!same || coil.length < reserved - COIL_LENGTH_TOLERANCE))
    throw new InputError(msg('stock.refused.reserved', { id: coil.id, reserved }));
  const known = coil.weighed || coil.length !== old.length ? withKnownLength(inventory, coil.id) : inventory;
  const corrected = record(known, coil, { time, kind, length: coil.length - old.length });
  if (!same) return { ...corrected, releases: withOldStrip(inventory.releases, old) };
  return coil.length === old.length ? { ...corrected, ledger: inventory.ledger } : corrected;
}

export function removeCoil(inventory: Inventory, id: string, time: string): Inventory {
  const coil = coilIn(inventory, id);
  const reserved = reservedLength(inventory, id);
  if (reserved > 0) throw new InputError(msg('stock.refused.reserved', { id, reserved }));
  const emptied = record(inventory, { ...coil, length: 0 }, { time, kind: 'remove', length: -coil.length });
  return { ...withKnownLength(emptied, id), coils: inventory.coils.filter((one) => one !== coil) };
}

/** A reservation changes only what is free of a coil. A use changes the length on the coil. */
const BOOKINGS = {
  reserve: { sign: -1, changesCoil: false },
  unreserve: { sign: 1, changesCoil: false },
  use: { sign: -1, changesCoil: true },
  unuse: { sign: 1, changesCoil: true },
};

/** Books every use of the release and leaves it in `state`; without a state it is dropped. */
function book(
  inventory: Inventory,
  release: Omit<Release, 'state'>,
  { kind, time, state }: { kind: keyof typeof BOOKINGS; time: string; state?: Release['state'] },
): Inventory {
  const { sign, changesCoil } = BOOKINGS[kind];
  const booked = release.uses.reduce((stock, use) => {
    const coil = coilIn(stock, use.coil);
    const length = changesCoil ? Math.max(0, coil.length + sign * use.length) : coil.length;
    return record(stock, { ...coil, length }, { time, kind, length: sign * use.length, job: release.name });
  }, inventory);
  const others = inventory.releases.filter(({ job }) => job !== release.job);
  return { ...booked, releases: state ? [...others, { ...release, state }] : others };
}

function releaseIn({ releases }: Inventory, job: string, state: Release['state']): Release {
  const release = releases.find((one) => one.job === job);
  if (release?.state === state) return release;
  const code = state === 'reserved' ? 'stock.refused.notReserved' : 'stock.refused.notCompleted';
  throw new InputError(msg(code, { name: release?.name ?? job }));
}

export function releasePlan(inventory: Inventory, release: Omit<Release, 'state' | 'time'>, time: string): Inventory {
  if (inventory.releases.some(({ job }) => job === release.job))
    throw new InputError(msg('stock.refused.released', { name: release.name }));
  for (const { coil, length } of release.uses) {
    const shortage = length - freeLength(inventory, coilIn(inventory, coil));
    if (shortage > COIL_LENGTH_TOLERANCE) throw new InputError(msg('stock.refused.short', { id: coil, shortage }));
  }
  return book(inventory, { ...release, time }, { kind: 'reserve', time, state: 'reserved' });
}

export function cancelRelease(inventory: Inventory, job: string, time: string): Inventory {
  return book(inventory, releaseIn(inventory, job, 'reserved'), { kind: 'unreserve', time });
}

export function completeRelease(inventory: Inventory, job: string, time: string): Inventory {
  return book(inventory, releaseIn(inventory, job, 'reserved'), { kind: 'use', time, state: 'completed' });
}

/** Throws unless the coil of this number is still what the release was cut from. */
function checkUnchanged(
  inventory: Inventory,
  release: Release,
  { coil: id, length, was }: Release['uses'][number],
): void {
  const coil = coilIn(inventory, id);
  const latestFirst = inventory.ledger.filter((movement) => movement.coil === id).reverse();
  const used = latestFirst.findIndex((one) => one.kind === 'use' && one.job === release.name && one.length === -length);
  const since = latestFirst.slice(0, Math.max(0, used));
  // Release 1 noted no `was`. It booked a correction by nothing only for another width, thickness or material.
  const replaced = since.some((one) => one.kind === 'remove' || (!was && one.kind === 'correct' && one.length === 0));
  if (replaced) throw new InputError(msg('stock.refused.replaced', { id, name: release.name }));
  if (was && !sameStrip(was, coil)) {
    throw new InputError(
      msg('stock.refused.changed', { id, name: release.name, width: was.width, sheet: sheetName(was) }),
    );
  }
}

/** Puts the used lengths back on their coils, where they are reserved again. */
export function reopenRelease(inventory: Inventory, job: string, time: string): Inventory {
  const release = releaseIn(inventory, job, 'completed');
  for (const use of release.uses) checkUnchanged(inventory, release, use);
  return book(inventory, release, { kind: 'unuse', time, state: 'reserved' });
}
