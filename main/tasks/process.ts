// The utility process that reads and makes files, so that neither the window nor the main process waits for them.
import { replyOf } from './reply';
import { FILE_TASKS, type FileTaskName } from './tasks';

process.parentPort.on('message', async ({ data }: { data: { id: number; name: FileTaskName; argument: never } }) => {
  const reply = await replyOf<unknown>(() => FILE_TASKS[data.name](data.argument));
  process.parentPort.postMessage({ id: data.id, reply });
});
