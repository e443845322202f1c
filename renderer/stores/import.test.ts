import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { previewOf } from '../../app/desktop/preview';
import { readDrawing } from '../../app/import/drawing';
import { MAX_FILE_BYTES } from '../../app/import/limits';
import { corners, dxf, polyline } from '../../app/import/testing/dxf';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { say } from '../foundation/i18n';
import { units } from '../foundation/units';
import { needsUnits, stateOf, useImport } from './import';
import { main, settled, shownToast } from './testing/fake-main';

const svg = (body: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="400mm" height="200mm" viewBox="0 0 400 200">${body}</svg>`;
const DRAWINGS = {
  'plate.svg': svg('<rect x="10" y="10" width="100" height="50"/>'),
  'set.svg': svg('<rect x="10" y="10" width="100" height="50"/><circle cx="300" cy="100" r="20"/>'),
  'open.svg': svg('<path d="M10 10H110V60H10V30" fill="none" stroke="black"/>'),
};
const chosen = (...names: string[]) => names.map((name) => ({ name, path: name }));
const namesRead = () => main.argumentsOf('readDrawing').map(({ name }) => name);
let imports;

beforeEach(() => {
  imports = useImport();
  main.handlers.readDrawing = ({ name, path, options }, bytes) => {
    if (path && !DRAWINGS[path]) throw new InputError(msg('desktop.storage.missing', { path }));
    return previewOf(readDrawing(bytes ?? new TextEncoder().encode(DRAWINGS[path]), name, options));
  };
});

it('offers the parts of the good drawings, whatever becomes of the others', async () => {
  imports.add(chosen('gone.svg', 'open.svg', 'plate.svg'));
  await settled();
  expect(imports.files.map(stateOf)).toEqual(['refused', 'refused', 'good']);
  expect(say(imports.files[0].failure)).toBe('gone.svg is missing.');
  expect(imports.shapes.map(({ id }) => id)).toEqual(['plate']);
});

it('reads one drawing at a time, the one in view first', async () => {
  imports.add(chosen('plate.svg', 'open.svg', 'set.svg'));
  expect(namesRead()).toEqual(['plate.svg']);
  imports.index = 2;
  await settled();
  expect(namesRead()).toEqual(['plate.svg', 'set.svg', 'open.svg']);
});

it('keeps the user’s names and ticks through a new reading, and offers nothing meanwhile', async () => {
  imports.add(chosen('set.svg'));
  await settled();
  Object.assign(imports.current, { excluded: new Set([0]), names: new Map([[1, 'washer']]) });
  imports.setOptions({ units: 'inch' });
  expect(imports.shapes).toEqual([]);
  await settled();
  expect(imports.shapes.map(({ id }) => id)).toEqual(['washer']);
});

it('drops those names and ticks where a new reading finds other parts', async () => {
  imports.add(chosen('set.svg'));
  await settled();
  Object.assign(imports.current, { excluded: new Set([0]), source: { name: 'set.svg', path: 'plate.svg' } });
  imports.setOptions({});
  await settled();
  expect(imports.shapes).toHaveLength(1);
});

it('reads again where the options changed during a reading', async () => {
  imports.add(chosen('plate.svg'));
  imports.setOptions({ units: 'inch' });
  await settled();
  expect(main.argumentsOf('readDrawing').map(({ options }) => options.units === 'inch')).toEqual([false, true]);
});

it('sends a dropped file as bytes, unless it is too large', async () => {
  const huge = Object.defineProperty(new File([], 'huge.svg'), 'size', { value: MAX_FILE_BYTES + 1 });
  imports.add([huge, new File([DRAWINGS['plate.svg']], 'dropped.svg')]);
  await expect.poll(() => imports.files.map(stateOf)).toEqual(['refused', 'good']);
  expect(namesRead()).toEqual(['dropped.svg']);
});

const plate = (width: number, sections) =>
  new File([dxf([polyline(corners(0, 0, width, width / 2))], sections)], 'plate.dxf');

it('holds back drawings whose units are in doubt until they are chosen', async () => {
  const imperial = { units: 0, header: [9, '$MEASUREMENT', 70, 0] };
  imports.add([plate(40, imperial), plate(12, { units: 0 }), plate(300, { units: 0 }), plate(12, { units: 4 })]);
  await expect.poll(() => imports.files.map(stateOf)).toEqual(['query', 'query', 'warned', 'good']);
  expect(imports.shapes).toHaveLength(2);
  imports.setOptions({ units: 'inch' }, imports.files.filter(needsUnits));
  await expect.poll(() => imports.shapes.length).toBe(4);
  expect(imports.files.map(({ preview }) => Math.round(preview.box.maxX))).toEqual([1016, 305, 300, 12]);
});

it('asks a user who works in inches about every drawing without units', async () => {
  units.value = 'inch';
  onTestFinished(() => void (units.value = 'mm'));
  imports.add([plate(36, { units: 0 })]);
  await expect.poll(() => stateOf(imports.current)).toBe('query');
  imports.setOptions({ units: 'mm' });
  await expect.poll(() => stateOf(imports.current)).toBe('good');
});

it('says so where a folder has no drawings', async () => {
  main.handlers.chooseDrawings = () => [];
  await imports.choose('folder');
  expect(shownToast()).toBe(say(msg('import.noneFound')));
});

it('stops reading when it is closed', async () => {
  imports.add(chosen('plate.svg', 'set.svg'));
  imports.close();
  await settled();
  expect([namesRead(), main.argumentsOf('cancelReading').length]).toEqual([['plate.svg'], 1]);
});
