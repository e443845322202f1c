import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import { join } from 'node:path';
import type { WindowEvents } from '../../app/desktop/calls';
import type { DesktopState, StateFile } from './app-state';
import { abandonSearch } from './optimizer';
import { APP_URL } from './pages';
import { SANDBOXED } from './security';

/** Sizes in pixels. */
const DEFAULT_SIZE = { width: 1500, height: 940 };
const MIN_SIZE = { minWidth: 1100, minHeight: 640 };
/** So much of the window must be on a screen for the user to drag it. */
const MIN_VISIBLE = 100;
/** How far the title bar may stand above the screen. */
const MAX_ABOVE_SCREEN = 20;

/** The remembered bounds, unless their screen is gone. */
function initialBounds({ bounds }: DesktopState): Partial<Rectangle> {
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea;
  if (!bounds)
    return { width: Math.min(DEFAULT_SIZE.width, area.width), height: Math.min(DEFAULT_SIZE.height, area.height) };
  const reachable =
    bounds.x + bounds.width > area.x + MIN_VISIBLE &&
    bounds.x < area.x + area.width - MIN_VISIBLE &&
    bounds.y >= area.y - MAX_ABOVE_SCREEN &&
    bounds.y < area.y + area.height - MIN_VISIBLE;
  return reachable
    ? bounds
    : { width: Math.min(bounds.width, area.width), height: Math.min(bounds.height, area.height) };
}

/** The one window. A request to close it goes to the page, which may have unsaved work, unless the page is hung. */
export class MainWindow {
  readonly frame: BrowserWindow;
  /** Whether the page has started, and so hears events. */
  listening = false;
  private hung = false;

  constructor(private readonly desktop: StateFile<DesktopState>) {
    this.frame = new BrowserWindow({
      ...initialBounds(desktop.value),
      ...MIN_SIZE,
      title: 'Coilnest',
      icon: process.platform === 'linux' ? join(__dirname, 'icon.png') : undefined,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181d' : '#f3f5f7',
      webPreferences: { ...SANDBOXED, preload: join(__dirname, '../preload/index.cjs') },
    });
    if (desktop.value.maximized) this.frame.maximize();
    this.frame.on('unresponsive', () => (this.hung = true));
    this.frame.on('responsive', () => (this.hung = false));
    this.frame.on('focus', () => this.send('focus', null));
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

  send<Name extends keyof WindowEvents>(event: Name, value: WindowEvents[Name]): void {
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
