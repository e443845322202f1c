import { shell } from 'electron';
import { basename } from 'node:path';
import { PDF_FILE, REPORT_FILE } from '../../app/export/names';
import { checkExport, replaceExport, type OutputFile } from '../files/export/write';
import { saveText } from '../storage/disk';
import type { CallHandlers } from './ipc';
import { printToPdf } from './pdf';
import type { AppServices } from './services';
import { cancelFileTasks, runFileTask } from './tasks';

type ReadCall = 'chooseDrawings' | 'readDrawing' | 'cancelReading' | 'choosePost';

export function readCalls({ dialogs }: AppServices): CallHandlers<ReadCall> {
  return {
    async chooseDrawings(what) {
      const folder = what === 'folder' ? await dialogs.folder('drawings') : undefined;
      const paths =
        what === 'files' ? await dialogs.files('drawings') : folder ? await runFileTask('findDrawings', folder) : [];
      if (!folder && !paths.length) return undefined;
      return paths.map((path) => ({ name: basename(path), path: dialogs.allow('drawings', path) }));
    },
    readDrawing({ name, path, options }, bytes) {
      const source = path ? dialogs.check('drawings', path) : bytes;
      if (!source) throw new Error(`${name} came without its contents.`);
      return runFileTask('previewDrawing', { name, source, options });
    },
    cancelReading: cancelFileTasks,
    async choosePost() {
      const [path] = await dialogs.files('posts');
      return path ? runFileTask('readPost', path) : undefined;
    },
  };
}

export function writeCalls({
  dialogs,
}: AppServices): CallHandlers<'saveText' | 'chooseFolder' | 'exportPlan' | 'showFolder'> {
  return {
    async saveText({ name, text }) {
      const path = await dialogs.savePath(name.endsWith('.csv') ? 'tables' : 'posts', name);
      if (path) await saveText(path, text);
      return path;
    },
    chooseFolder: () => dialogs.folder('export'),
    async exportPlan({ folder, overwrite, ...what }) {
      dialogs.check('export', folder);
      const made = await runFileTask('exportFiles', what);
      const report = made.find(({ name }) => name === REPORT_FILE);
      const names = [...made.map(({ name }) => name), ...(report ? [PDF_FILE] : [])];
      const existing = await checkExport(folder, names, { overwrite: true });
      if (existing.length && !overwrite) return { existing };
      const files: OutputFile[] = report
        ? [...made, { name: PDF_FILE, content: await printToPdf(report.content) }]
        : made;
      return { written: await replaceExport(folder, files, { overwrite }) };
    },
    showFolder: (folder) => void shell.openPath(dialogs.check('export', folder)),
  };
}
