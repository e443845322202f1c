import type { Command } from '../../app/desktop/calls';
import { openDialogs } from '../foundation/open-dialogs';
import { useImport } from '../stores/import';
import { useJobFiles } from '../stores/job-files';
import { useJob } from '../stores/job';
import { useProduction } from '../stores/production';
import { useSearch } from '../stores/search';
import { useLibrary } from '../stores/library';
import { useLines } from '../stores/lines';
import { call } from '../foundation/bridge';
import { questions } from '../foundation/notices';
import { useShell, type Page } from '../stores/shell';

function focusedField(): HTMLInputElement | HTMLTextAreaElement | undefined {
  const field = document.activeElement;
  return field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement ? field : undefined;
}

/** The field whose text was typed and not yet taken: undo is its own, not the page's. */
let typing: EventTarget | null = null;
addEventListener('input', ({ target }) => (typing = (target as HTMLInputElement).type === 'range' ? null : target));
addEventListener('change', () => (typing = null));

function step(action: 'undo' | 'redo'): unknown {
  if (typing && typing === focusedField()) return call('edit', action);
  if (openDialogs.value) return undefined;
  return { job: useJob(), library: useLibrary(), lines: useLines(), stock: undefined }[useShell().page]?.[action]();
}

function show(page: Page): void {
  useShell().page = page;
}

const ACTIONS: Record<Command, () => unknown> = {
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

/** Carries out what the menu asks for. Behind a dialog, most commands wait. */
export function runCommand(command: Command): unknown {
  if (['undo', 'redo', 'find', 'stop'].includes(command)) return ACTIONS[command]();
  if (command === 'close' ? questions.value.some(({ choices }) => choices) : openDialogs.value) return undefined;
  // A value that is still being typed counts.
  focusedField()?.blur();
  return ACTIONS[command]();
}
