import { beforeEach, describe, expect, it } from 'vitest';
import { readCoils } from '../../app/import/coils';
import { previewTable } from '../../app/import/tables/preview';
import { english } from '../../app/messages/word';
import { removeCoil } from '../../app/stock/ledger';
import { useStock } from '../stores/stock';
import { answer, main } from '../stores/testing/fake-main';
import { importCoils } from './import-coils';

const UNNUMBERED = '材质,规格,重量(t)\n';
const NUMBERED = '卷号,材质,规格,重量(t)\n';
const stocked = () => useStock().data.coils.map(({ id, material }) => `${id}: ${material}`);

function take(text: string) {
  main.handlers.readCoilTable = () => readCoils(text, 'list.csv').rows;
  return importCoils('list.csv', {});
}

beforeEach(() => useStock().load());

describe('a list without coil numbers', () => {
  beforeEach(() => take(`${UNNUMBERED}DC04,1.5*1250*C,5`));

  it('never replaces a coil in stock', async () => {
    await take(`${UNNUMBERED}5052,2*1250*C,1\nSPCC,1*1250*C,2`);
    expect(stocked()).toEqual(['w1250: DC04', 'w1250 2: 5052', 'w1250-3: SPCC']);
  });

  it('does not give a removed coil’s number to another', async () => {
    await useStock().book((inventory, time) => removeCoil(inventory, 'w1250', time));
    await take(`${UNNUMBERED}5052,2*1250*C,1`);
    expect(stocked()).toEqual(['w1250 2: 5052']);
  });

  it.each([
    ['cancel', []],
    ['skip', ['w900: SPCC']],
    ['add', ['w1250 2: DC04', 'w900: SPCC']],
  ])('asks before it adds what may be in stock already: %s', async (choice, added) => {
    const taking = take(`${UNNUMBERED}DC04,1.5*1250*C,4\nSPCC,1*900*C,2`);
    expect(await answer(choice)).toContain('Row 2 is like w1250');
    await taking;
    expect(stocked()).toEqual(['w1250: DC04', ...added]);
  });

  it('cannot borrow an amount from a coil in stock', () => {
    const { problem } = previewTable('Thickness,Width\n2,1250', 'list.csv', 'stock', { stocked: new Set(['w1250']) });
    expect(english(problem!)).toContain('w1250');
  });
});

describe('a coil number', () => {
  beforeEach(() => take(`${NUMBERED}L-01,DC04,1.5*1250*C,5\nAL-77,5052,2*1200*C,2\n1-11,DC04,1*900*C,1`));

  it('is the same in any case and width of letters, but not with its hyphen elsewhere', async () => {
    const taking = take(`${NUMBERED}l-01,DC01,1.5*1250*C,5\nＡＬ－77,5754,2*1200*C,2\n11-1,DC04,1*900*C,1`);
    expect(await answer('update')).toMatch(/L-01\nAL-77$/);
    await taking;
    expect(stocked()).toEqual(['L-01: DC01', 'AL-77: 5754', '1-11: DC04', '11-1: DC04']);
  });

  it('cannot be typed in another spelling', async () => {
    await expect(useStock().receive({ ...useStock().data.coils[0], id: 'l-01' })).rejects.toThrow('L-01 is in stock');
  });

  it.each(['l-01', 'new'])('cannot stand twice in a list: %s', (id) => {
    const text = `${NUMBERED}${id},DC04,1*900*C,1\n${id.toUpperCase()},DC04,1*900*C,2`;
    const { problem } = previewTable(text, 'list.csv', 'stock', { stocked: new Set(['L-01']) });
    expect(english(problem!)).toContain('is also in row 2');
  });

  it('is never made up where another row has it', async () => {
    await take(`${NUMBERED},SPCC,1*800*C,1\nw800,DC01,1*800*C,2`);
    expect(stocked().slice(3)).toEqual(['w800-2: SPCC', 'w800: DC01']);
  });
});
