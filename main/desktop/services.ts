import type { FileDialogs } from './dialogs';
import type { DesktopState, StateFile, SessionState } from './app-state';
import type { MainWindow } from './window';

/** What the handlers of calls work with. */
export interface AppServices {
  dataFolder: string;
  window: MainWindow;
  dialogs: FileDialogs;
  desktop: StateFile<DesktopState>;
  session: StateFile<SessionState>;
}
