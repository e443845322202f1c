// The stores, while another workstation saves to the same data folder.
import { beforeEach, describe, expect, it } from 'vitest';
import { libraryPart } from '../../app/import/add-parts';
import { completeRelease, receiveCoils, releasePlan, reservedLength } from '../../app/stock/ledger';
import { importCoils } from '../stock/import-coils';
import { reloadDataFiles } from './data-file';
import { useLibrary } from './library';
import { useLines } from './lines';
import { useSettings } from './settings';
import { useStock } from './stock';
import { answer, main } from './testing/fake-main';
import { inventory, square } from './testing/jobs';

const TIME = '2026-01-05T08:00:00.000Z';
const reserve = (job: string, length: number) => (stock) =>
  releasePlan(stock, { job, plan: job, name: job, uses: [{ coil: 'A', length }] }, TIME);
const theySave = (name: string, step) => void (main.files[name] = step(main.files[name]));

describe('stock', () => {
  beforeEach(async () => {
    main.files.inventory = inventory();
    await useStock().load();
    theySave('inventory', reserve('theirs', 30_000));
  });

  it('books on top of their booking', async () => {
    await Promise.all([useStock().book(reserve('a', 1000)), useStock().book(reserve('b', 2000))]);
    expect(main.files.inventory.ledger.map(({ job }) => job)).toEqual(['theirs', 'a', 'b']);
    expect(useStock().data).toEqual(main.files.inventory);
  });

  it('says why where they have reserved the steel, and shows their booking', async () => {
    await expect(useStock().book(reserve('ours', 30_000))).rejects.toThrow(/Another workstation.*10 m too short/);
    expect([main.files.inventory, useStock().data].map((stock) => reservedLength(stock, 'A'))).toEqual([
      30_000, 30_000,
    ]);
  });

  it('shows their booking after a reload', async () => {
    await reloadDataFiles();
    expect(reservedLength(useStock().data, 'A')).toBe(30_000);
  });

  it('keeps their booking when the materials change', async () => {
    await useStock().setMaterials([{ name: 'Brass', density: 8500 }]);
    expect(main.files.inventory).toMatchObject({ materials: [{ name: 'Brass' }], releases: [{ job: 'theirs' }] });
  });

  it('does not put back a length that they used while a coil’s form was open', async () => {
    const [opened] = useStock().data.coils;
    theySave('inventory', (stock) => completeRelease(stock, 'theirs', TIME));
    await useStock().correct(opened, { ...opened, location: 'Bay 2' });
    await expect(useStock().correct(opened, { ...opened, length: 49_000 })).rejects.toThrow(/A.* was changed/);
    expect(main.files.inventory.coils).toMatchObject([{ length: 20_000, location: 'Bay 2' }]);
  });

  it('does not update from a list a coil that they have just used', async () => {
    main.handlers.readCoilTable = () => inventory().coils;
    theySave('inventory', (stock) => completeRelease(stock, 'theirs', TIME));
    const importing = importCoils('stock.csv', {}).catch((error) => error.message);
    await answer('update');
    expect([await importing, main.files.inventory.coils[0].length]).toEqual([
      expect.stringMatching(/A.* was changed/),
      20_000,
    ]);
  });

  it('does not take a listed coil for new that they have just received', async () => {
    const coil = { ...inventory().coils[0], id: 'B' };
    main.handlers.readCoilTable = () => [coil];
    theySave('inventory', (stock) => receiveCoils(stock, [{ ...coil, length: 9000 }], TIME));
    await expect(importCoils('stock.csv', {})).rejects.toThrow(/B.* was changed/);
    expect(main.files.inventory.coils[1].length).toBe(9000);
  });
});

describe('undo and redo', () => {
  const part = (id: string) => libraryPart(square(id));
  const ids = () => main.files.library.parts.map(({ id }) => id).sort();

  it.each([true, false])('keep their parts, whether reloaded or not: %s', async (reloaded) => {
    const library = useLibrary();
    await library.load();
    await library.add([part('ours')]);
    theySave('library', (file) => ({ ...file, parts: [...file.parts, part('theirs')] }));
    if (reloaded) await reloadDataFiles();
    await library.undo();
    expect(ids()).toEqual(['theirs']);
    await library.redo();
    expect(ids()).toEqual(['ours', 'theirs']);
  });

  it('leave a profile that they have changed since', async () => {
    const lines = useLines();
    await lines.put({ ...lines.all[0], window: 1000 });
    theySave('profiles', (file) => ({ ...file, lines: [{ ...file.lines[0], window: 2000 }] }));
    await expect(lines.undo()).rejects.toThrow(/was changed in the meantime/);
    expect([main.files.profiles.lines[0].window, lines.all[0].window]).toEqual([2000, 2000]);
  });
});

it('changes one setting and keeps their others', async () => {
  main.files.settings = { version: 1, units: 'inch', theme: 'light' };
  await useSettings().change({ theme: 'dark' });
  expect(main.files.settings).toMatchObject({ units: 'inch', theme: 'dark' });
});
