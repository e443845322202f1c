import { readDrawing } from '../../app/import/drawing';
import { isReadableDwg } from '../../app/import/dwg/version';
import { oversize } from '../../app/import/limits';
import type { ImportOptions } from '../../app/import/options';
import type { Drawing } from '../../app/import/types';
import { DwgThread } from '../dwg/thread';

const dwgThread = new DwgThread();

/** Reads the bytes of a DXF, DWG or SVG file. A bad file does not throw: the result has a `fault`. */
export async function readDrawingBytes(bytes: Uint8Array, name: string, options?: ImportOptions): Promise<Drawing> {
  const decode = isReadableDwg(bytes) && !oversize(bytes.length);
  return readDrawing(decode ? await dwgThread.decode(bytes) : bytes, name, options);
}
