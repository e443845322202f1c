// The worker thread that decodes DWG files. Only its bundle holds the library for them.
import { parentPort } from 'node:worker_threads';
import { decodeDwg } from '../../app/import/dwg/decode';

parentPort?.on('message', (bytes: Uint8Array) => parentPort?.postMessage(decodeDwg(bytes)));
