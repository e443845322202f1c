import { CallError } from '../../app/desktop/call-error';
import type { Bridge, CallArgument, CallName, CallReply, CallResult, WindowEvents } from '../../app/desktop/calls';

/** The preload script puts it there. */
const bridge = (): Bridge => (globalThis as unknown as { coilnest: Bridge }).coilnest;

export async function call<Name extends CallName>(
  name: Name,
  ...[argument, bytes]: CallArgument<Name> extends undefined ? [] : [CallArgument<Name>, Uint8Array?]
): Promise<CallResult<Name>> {
  const reply: CallReply<CallResult<Name>> = JSON.parse(await bridge().call(name, JSON.stringify(argument), bytes));
  if ('failure' in reply) throw new CallError(reply.failure);
  return reply.value;
}

export function on<Name extends keyof WindowEvents>(
  name: Name,
  listener: (value: WindowEvents[Name]) => unknown,
): void {
  bridge().listen((event, value) => {
    // The listener runs in a promise so that its errors reach the page's error handler, not the preload script.
    if (event === name) void Promise.resolve(JSON.parse(value)).then(listener);
  });
}
