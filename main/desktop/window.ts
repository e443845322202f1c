import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import { join } from 'node:path';
import type { Events } from '../../app/desktop/calls';
import type { Desktop, Memory } from './app-state';
import { abandonSearch } from './optimizer';
import { APP_URL } from './pages';
import { SANDBOXED } from './security';

/** The remembered place, unless its screen is gone. */
function placeOf({ bounds }: Desktop): Partial<Rectangle> {
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea;
  if (!bounds) return { width: Math.min(1500, area.width), height: Math.min(940, area.height) };
  const reachable =
    bounds.x + bounds.width > area.x + 100 &&
    bounds.x < area.x + area.width - 100 &&
    bounds.y >= area.y - 20 &&
    bounds.y < area.y + area.height - 100;
  return reachable
    ? bounds
    : { width: Math.min(bounds.width, area.width), height: Math.min(bounds.height, area.height) };
}

/** The one window. While its page is at work, closing is the page's to allow, for it may have unsaved work. */
export class MainWindow {
  readonly frame: BrowserWindow;
  /** Whether the page has started, and so hears events. */
  listening = false;
  private hung = false;

  constructor(private readonly desktop: Memory<Desktop>) {
    this.frame = new BrowserWindow({
      ...placeOf(desktop.value),
      minWidth: 1100,
      minHeight: 640,
      title: 'Coilnest',
      icon: process.platform === 'linux' ? join(__dirname, 'icon.png') : undefined,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181d' : '#f3f5f7',
      webPreferences: { ...SANDBOXED, preload: join(__dirname, '../preload/index.cjs') },
    });
    if (desktop.value.maximized) this.frame.maximize();
    this.frame.on('unresponsive', () => (this.hung = true));
    this.frame.on('responsive', () => (this.hung = false));
    this.frame.on('close', (event) => {
      if (!this.listening || this.hung) return;
      event.preventDefault();
      this.send('command', 'close');
    });
    this.frame.webContents.on('render-process-gone', () => {
      // A page that died before it started would only die again.
      if (this.listening) void this.frame.loadURL(APP_URL);
      this.listening = false;
    });
    this.frame.webContents.on('did-start-loading', abandonSearch);
    void this.frame.loadURL(APP_URL);
  }

  send<Name extends keyof Events>(event: Name, value: Events[Name]): void {
    if (!this.frame.isDestroyed()) this.frame.webContents.send('event', event, JSON.stringify(value));
  }

  raise(): void {
    if (this.frame.isMinimized()) this.frame.restore();
    this.frame.focus();
  }

  async close(): Promise<void> {
    const place = { bounds: this.frame.getNormalBounds(), maximized: this.frame.isMaximized() };
    await this.desktop.update(place).catch(console.error);
    this.frame.destroy();
  }
}
