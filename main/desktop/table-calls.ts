import { basename } from 'node:path';
import type { TableCallResults } from '../../app/desktop/table-calls';
import type { CallHandlers } from './ipc';
import type { AppServices } from './services';
import { runFileTask } from './tasks';

export function tableCalls({ dialogs }: AppServices): CallHandlers<keyof TableCallResults> {
  const chosen = <T extends { path: string }>(request: T): T => ({
    ...request,
    path: dialogs.check('tables', request.path),
  });

  return {
    async chooseTable() {
      const [path] = await dialogs.files('tables');
      return path ? { name: basename(path), path } : undefined;
    },
    previewTable: ({ source, ...request }) =>
      runFileTask('previewTable', { ...request, source: 'path' in source ? chosen(source) : source }),
    readOrderText: (pasted) => runFileTask('readOrderText', pasted),
    readOrderTable: (request) => runFileTask('readOrderTable', chosen(request)),
    readCoilTable: (request) => runFileTask('readCoilTable', chosen(request)),
  };
}
