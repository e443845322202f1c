// The worker thread that decodes DWG files. Only its bundle holds the library for them.
import { webcrypto } from 'node:crypto';
import { parentPort } from 'node:worker_threads';
import { decodeDwg } from '../../app/import/dwg/decode';

// The library expects this global, which Node 18 lacks.
if (!('crypto' in globalThis)) Object.assign(globalThis, { crypto: webcrypto });

parentPort?.on('message', (bytes: Uint8Array) => parentPort?.postMessage(decodeDwg(bytes)));
