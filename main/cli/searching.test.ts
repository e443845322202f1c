import { afterEach, describe, expect, it, vi } from 'vitest';
import { planned } from '../../app/export/testing/plans';
import { searchSeconds } from './deadline';
import { search } from './searching';
import { ProgressBar } from './terminal';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe('search', () => {
  it('stops on Ctrl-C with its result, and leaves only on a second that is no echo', async () => {
    const on = vi.spyOn(process, 'on').mockReturnValue(process);
    const exit = vi.spyOn(process, 'exit').mockReturnValue(undefined as never);
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const result = search(
      planned().job,
      { time: 60 },
      ({ signal }) => new Promise((done) => signal!.addEventListener('abort', () => done('best'))),
    );
    const [event, interrupt] = on.mock.calls[0];
    expect(event).toBe('SIGINT');
    interrupt();
    interrupt();
    expect(exit).not.toHaveBeenCalled();
    now.mockReturnValue(2000);
    interrupt();
    expect(exit.mock.calls).toEqual([[130]]);
    expect(await result).toBe('best');
    interrupt();
    expect(exit).toHaveBeenCalledTimes(1);
  });

  it.each([
    [1, { time: 10 }, false],
    [5000, { time: 10 }, true],
    [5000, { time: 10, work: 100 }, false],
  ])('with %i columns in a cycle and %j, ends early for the export: %s', async (columns, flags, early) => {
    vi.useFakeTimers();
    vi.spyOn(process, 'on').mockReturnValue(process);
    vi.spyOn(process, 'uptime').mockReturnValue(0.2);
    const { job, plan } = planned({ columns, last: 3 });
    const aborted = await search(job, flags, async ({ signal, onProgress }) => {
      onProgress!({ fraction: 0, plan });
      return [2400, 7600].map((step) => vi.advanceTimersByTime(step) && signal!.aborted);
    });
    expect(aborted).toEqual([false, early]);
  });

  it('is shortened where reading took long', () => {
    expect([searchSeconds(1, 0.3), searchSeconds(10, 1), searchSeconds(10, 4), searchSeconds(10, 60)]).toEqual([
      1, 10, 7.5, 2.5,
    ]);
  });
});

describe('the progress bar', () => {
  it('cuts a Chinese note to the width of the terminal', () => {
    vi.stubEnv('TERM', 'xterm');
    const write = vi.fn();
    new ProgressBar({ isTTY: true, columns: 38, write }).show(0.5, '当前最优');
    expect(write.mock.calls[0][0]).toMatch(/% {2}当前$/);
  });

  it('redraws one line of a terminal, only when it changes, and clears it', () => {
    vi.stubEnv('TERM', 'xterm');
    const write = vi.fn();
    const bar = new ProgressBar({ isTTY: true, columns: 37, write });
    bar.show(0.5, 'best 81 %');
    bar.show(0.501, 'best 81 %');
    bar.clear();
    expect(write.mock.calls.flat()).toEqual([`\r\x1b[K${'█'.repeat(12)}${'░'.repeat(12)}  50 %  best`, '\r\x1b[K']);
  });
});
