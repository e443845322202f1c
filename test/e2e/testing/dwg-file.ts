import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Saves a plate of 200 × 100 mm with a hole and a bend line, and gives its path. */
export async function dwgFile(folder: string, name = 'plate.dwg'): Promise<string> {
  // The library cannot be loaded with `require`.
  const acad = await import('@node-projects/acad-ts');
  const { XY, XYZ } = acad;
  const corners = [new XY(0, 0), new XY(200, 0), new XY(200, 100), new XY(0, 100)];
  const bend = { startPoint: new XYZ(120, 0, 0), endPoint: new XYZ(120, 100, 0), layer: new acad.Layer('折弯线') };
  const document = new acad.CadDocument();
  Object.assign(document.header!, { version: acad.ACadVersion.AC1032, insUnits: 4 });
  for (const entity of [
    Object.assign(new acad.LwPolyline(corners), { isClosed: true }),
    Object.assign(new acad.Circle(), { center: new XYZ(50, 50, 0), radius: 10 }),
    Object.assign(new acad.Line(), bend),
  ]) {
    document.modelSpace!.entities.add(entity);
  }
  const path = join(folder, name);
  writeFileSync(path, acad.DwgWriter.writeToBuffer(document));
  return path;
}
