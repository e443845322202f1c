import type { MenuCommand } from '../../app/desktop/calls';
import { call } from '../foundation/bridge';
import { questions } from '../foundation/notices';
import { openDialogs } from '../foundation/open-dialogs';
import { useImport } from '../stores/import';
import { useJob } from '../stores/job';
import { useJobFiles } from '../stores/job-files';
import { useLibrary } from '../stores/library';
import { useLines } from '../stores/lines';
import { useProduction } from '../stores/production';
import { useSearch } from '../stores/search';
import { useShell, type PageName } from '../stores/shell';

function focusedField(): HTMLInputElement | HTMLTextAreaElement | undefined {
  const field = document.activeElement;
  return field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement ? field : undefined;
}

/** The field that holds uncommitted text. While it has the focus, undo and redo act on that text, not on the page. */
let typing: EventTarget | null = null;
addEventListener('input', ({ target }) => (typing = (target as HTMLInputElement).type === 'range' ? null : target));
addEventListener('change', () => (typing = null));

function step(action: 'undo' | 'redo'): unknown {
  if (typing && typing === focusedField()) return call('edit', action);
  if (openDialogs.value) return undefined;
  return { job: useJob(), library: useLibrary(), lines: useLines(), stock: undefined }[useShell().page]?.[action]();
}

function show(page: PageName): void {
  useShell().page = page;
}

const ACTIONS: Record<MenuCommand, () => unknown> = {
  new: () => useJobFiles().create(),
  open: () => useJobFiles().choose(),
  sample: () => useJobFiles().openSample(),
  save: () => useJobFiles().save(),
  'save-as': () => useJobFiles().save({ as: true }),
  close: () => useJobFiles().close(),
  import: () => useImport().choose('files'),
  'import-folder': () => useImport().choose('folder'),
  export: () => useProduction().beginExport(),
  release: () => useProduction().release(),
  nest: () => useSearch().nest(),
  stop: () => useSearch().stop(),
  undo: () => step('undo'),
  redo: () => step('redo'),
  find: () => document.querySelector<HTMLElement>('[role="searchbox"]')?.focus(),
  settings: () => (useShell().dialog = 'settings'),
  about: () => (useShell().dialog = 'about'),
  'page-job': () => show('job'),
  'page-library': () => show('library'),
  'page-stock': () => show('stock'),
  'page-lines': () => show('lines'),
};

/** Carries out what the menu asks for. While a dialog is open, most commands are ignored. */
export function runCommand(command: MenuCommand): unknown {
  if (['undo', 'redo', 'find', 'stop'].includes(command)) return ACTIONS[command]();
  if (command === 'close' ? questions.value.some(({ choices }) => choices) : openDialogs.value) return undefined;
  // Leaving a field commits what was typed in it.
  focusedField()?.blur();
  return ACTIONS[command]();
}
