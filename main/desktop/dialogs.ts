import { app, dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { InputError } from '../../app/model/errors';
import { JOB_EXTENSION } from '../../app/model/saved-job';
import { DRAWING_EXTENSIONS } from '../../app/desktop/file-names';
import type { Desktop, Memory } from './app-state';
import { text } from './texts';

const EXTENSIONS = {
  jobs: [JOB_EXTENSION, 'json'],
  drawings: DRAWING_EXTENSIONS,
  tables: ['csv', 'xlsx', 'tsv', 'txt'],
  posts: ['json'],
};

type FileKind = keyof typeof EXTENSIONS;
type Purpose = FileKind | 'export';

/** The file dialogs, and the record of what the user chose in them: the window may name no other path. */
export class Dialogs {
  private readonly chosen = new Set<string>();

  constructor(
    private readonly frame: BrowserWindow,
    private readonly desktop: Memory<Desktop>,
  ) {}

  allow(purpose: Purpose, path: string): string {
    this.chosen.add(`${purpose}:${path}`);
    return path;
  }

  check(purpose: Purpose, path: string): string {
    if (!this.chosen.has(`${purpose}:${path}`)) throw new InputError(`${path} was not chosen in a dialog.`);
    return path;
  }

  private remember(purpose: Purpose, folder: string): void {
    this.desktop.update({ folders: { ...this.desktop.value.folders, [purpose]: folder } }).catch(console.error);
  }

  private async pick(purpose: Purpose, options: OpenDialogOptions): Promise<string[]> {
    const defaultPath = this.desktop.value.folders[purpose];
    const { canceled, filePaths } = await dialog.showOpenDialog(this.frame, { defaultPath, ...options });
    if (canceled || !filePaths.length) return [];
    this.remember(purpose, dirname(filePaths[0]));
    return filePaths.map((path) => this.allow(purpose, path));
  }

  files(kind: FileKind): Promise<string[]> {
    // Linux matches a filter's case, and CAD programs often write .DXF.
    const extensions = EXTENSIONS[kind].flatMap((extension) => [extension, extension.toUpperCase()]);
    const properties: OpenDialogOptions['properties'] =
      kind === 'drawings' ? ['openFile', 'multiSelections'] : ['openFile'];
    return this.pick(kind, { properties, filters: [{ name: text(kind), extensions }] });
  }

  async folder(purpose: Purpose): Promise<string | undefined> {
    return (await this.pick(purpose, { properties: ['openDirectory', 'createDirectory'] }))[0];
  }

  /** The system's dialog asks before it replaces a file. */
  async target(kind: FileKind, name: string): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.frame, {
      defaultPath: join(this.desktop.value.folders[kind] ?? app.getPath('documents'), name),
      filters: [{ name: text(kind), extensions: [extname(name).slice(1)] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    this.remember(kind, dirname(filePath));
    if (extname(filePath).toLowerCase() === extname(name)) return this.allow(kind, filePath);
    // The dialog has not asked about the name with its extension added.
    const completed = filePath + extname(name);
    return existsSync(completed) ? this.target(kind, basename(completed)) : this.allow(kind, completed);
  }
}
