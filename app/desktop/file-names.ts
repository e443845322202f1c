import { JOB_EXTENSION } from '../model/saved-job';

const MAX_STEM_LENGTH = 80;

export const DRAWING_EXTENSIONS = ['dxf', 'dwg', 'svg'];

export const TABLE_EXTENSIONS = ['csv', 'xlsx', 'xlsm', 'xls', 'ods', 'tsv', 'txt', 'xml', 'htm', 'html'];

function extensionOf(path: string): string {
  return /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? '';
}

export function isDrawing(path: string): boolean {
  return DRAWING_EXTENSIONS.includes(extensionOf(path));
}

/** A `.json` job may refer to drawings, and is never saved over. */
export function isSavedJob(path: string): boolean {
  return extensionOf(path) === JOB_EXTENSION;
}

export function isJob(path: string): boolean {
  return isSavedJob(path) || extensionOf(path) === 'json';
}

/** The file's name without its folder and extension. */
export function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/s, '').replace(/(?<=.)\.[^.]*$/, '');
}

/** A file name that every system allows, for a job of this name. */
export function jobFileName(name = ''): string {
  const stem = name
    .replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ')
    .replace(/^[\s.]+/, '')
    .slice(0, MAX_STEM_LENGTH)
    .trim();
  return `${stem || 'job'}.${JOB_EXTENSION}`;
}
