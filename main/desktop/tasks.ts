import type { FILE_TASKS, FileTaskName } from '../tasks/tasks';
import { UtilityClient } from './utility-client';

type FileTask<Name extends FileTaskName> = (typeof FILE_TASKS)[Name];

let tasks: UtilityClient | undefined;

export function runFileTask<Name extends FileTaskName>(
  name: Name,
  argument: Parameters<FileTask<Name>>[0],
): Promise<Awaited<ReturnType<FileTask<Name>>>> {
  if (!tasks?.alive) tasks = new UtilityClient('tasks');
  return tasks.request({ name, argument });
}

export function cancelFileTasks(): void {
  tasks?.end();
}
