import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../app/desktop/calls';
import type { LabelIn } from '../../app/messages/codes';
import { label } from './language';
import type { MainWindow } from './window';

type MenuLabel = LabelIn<'desktop.menu'>;

const SEPARATOR: Item = { type: 'separator' };
const MAC = process.platform === 'darwin';

export function showMenu(window: MainWindow, recent: string[]): void {
  const command = (id: MenuCommand, accelerator?: string): Item => ({
    id,
    label: label(`menu.${id}`),
    accelerator,
    click: () => window.send('command', id),
  });
  const role = (name: MenuLabel & Item['role']): Item => ({ role: name, label: label(`menu.${name}`) });
  const menu = (key: MenuLabel, submenu: Item[]): Item => ({ label: label(`menu.${key}`), submenu });
  const recentItems = recent.map((path, i): Item => ({
    id: `recent-${i + 1}`,
    label: path.replaceAll('&', '&&'),
    click: () => window.send('open', path),
  }));

  // Electron's own application menu for macOS is always in English.
  const macAppMenu: Item = {
    role: 'appMenu',
    submenu: [
      role('about'),
      SEPARATOR,
      role('services'),
      SEPARATOR,
      role('hide'),
      role('hideOthers'),
      role('unhide'),
      SEPARATOR,
      { role: 'quit', label: label('menu.close') },
    ],
  };

  const template: Item[] = [
    ...(MAC ? [macAppMenu] : []),
    menu('file', [
      command('new', 'CmdOrCtrl+N'),
      command('open', 'CmdOrCtrl+O'),
      { ...menu('recent', recentItems), enabled: recent.length > 0 },
      command('sample'),
      SEPARATOR,
      command('save', 'CmdOrCtrl+S'),
      command('save-as', 'CmdOrCtrl+Shift+S'),
      SEPARATOR,
      command('import', 'CmdOrCtrl+I'),
      command('import-folder', 'CmdOrCtrl+Shift+I'),
      command('export', 'CmdOrCtrl+E'),
      SEPARATOR,
      command('settings', 'CmdOrCtrl+,'),
      ...(MAC ? [] : [{ role: 'quit', label: label('menu.close'), accelerator: 'Ctrl+Q' } as const]),
    ]),
    menu('edit', [
      command('undo', 'CmdOrCtrl+Z'),
      command('redo', MAC ? 'Cmd+Shift+Z' : 'Ctrl+Y'),
      SEPARATOR,
      ...(['cut', 'copy', 'paste', 'selectAll'] as const).map(role),
      SEPARATOR,
      command('find', 'CmdOrCtrl+F'),
    ]),
    menu('job', [command('nest', 'F5'), command('stop', 'Shift+F5'), SEPARATOR, command('release')]),
    menu('view', [
      ...(['job', 'library', 'stock', 'lines'] as const).map((page, i) =>
        command(`page-${page}`, `CmdOrCtrl+${i + 1}`),
      ),
      SEPARATOR,
      ...(['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] as const).map(role),
    ]),
    menu('help', [command('about', 'F1')]),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
