import type { Argument, Bridge, CallName, Events, Failure, Reply, Result } from '../../app/desktop/calls';

const bridge = (window as unknown as { coilnest: Bridge }).coilnest;

export class CallError extends Error {
  readonly kind: Failure['kind'];

  constructor({ kind, message }: Failure) {
    super(message);
    this.kind = kind;
  }
}

export async function call<Name extends CallName>(
  name: Name,
  ...[argument, bytes]: Argument<Name> extends undefined ? [] : [Argument<Name>, Uint8Array?]
): Promise<Result<Name>> {
  const reply: Reply<Result<Name>> = JSON.parse(await bridge.call(name, JSON.stringify(argument), bytes));
  if ('failure' in reply) throw new CallError(reply.failure);
  return reply.value;
}

export function on<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => unknown): void {
  bridge.listen((event, value) => {
    // A failure that went back over the bridge would never reach the page's own handler.
    if (event === name) void Promise.resolve(JSON.parse(value)).then(listener);
  });
}
