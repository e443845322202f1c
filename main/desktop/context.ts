import type { Dialogs } from './dialogs';
import type { Desktop, Memory, Session } from './app-state';
import type { MainWindow } from './window';

/** What the handlers of calls work with. */
export interface Context {
  dataFolder: string;
  window: MainWindow;
  dialogs: Dialogs;
  desktop: Memory<Desktop>;
  session: Memory<Session>;
}
