import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { CALLS, type CallName, type CallResult, type CheckedArgument } from '../../app/desktop/calls';
import { parseOwn } from '../storage/parse-own';
import { replyOf } from '../tasks/reply';
import { APP_URL } from './pages';

export type CallHandlers<Names extends CallName = CallName> = {
  [Name in Names]: (
    argument: CheckedArgument<Name>,
    bytes?: Uint8Array,
  ) => CallResult<Name> | Promise<CallResult<Name>>;
};

function isFrom(page: WebContents, { senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame === page.mainFrame && senderFrame.url === APP_URL;
}

/** The one way in from the window: the sender, the call's name and its argument are all checked here. */
export function answerCalls(page: WebContents, handlers: CallHandlers): void {
  ipcMain.handle('call', async (event, name: unknown, json: unknown, bytes: unknown) => {
    const reply = await replyOf<unknown>(() => {
      if (!isFrom(page, event)) throw new Error('The call did not come from the window.');
      if (typeof name !== 'string' || !Object.hasOwn(CALLS, name)) throw new Error('There is no such call.');
      if ((json !== undefined && typeof json !== 'string') || (bytes !== undefined && !(bytes instanceof Uint8Array))) {
        throw new Error('A call takes JSON text and bytes.');
      }
      const call = name as CallName;
      const argument = parseOwn(CALLS[call], json === undefined ? undefined : JSON.parse(json));
      return handlers[call](argument as never, bytes);
    });
    return JSON.stringify(reply);
  });
}
