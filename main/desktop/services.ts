import type { DesktopState, SessionState, StateFile } from './app-state';
import type { FileDialogs } from './dialogs';
import type { MainWindow } from './window';

/** What the handlers of calls work with. */
export interface AppServices {
  dataFolder: string;
  window: MainWindow;
  dialogs: FileDialogs;
  desktop: StateFile<DesktopState>;
  session: StateFile<SessionState>;
}
