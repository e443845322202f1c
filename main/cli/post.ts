import type { Command } from 'commander';
import { builtInPost, postName, POSTS, postText } from '../../app/export/posts';
import { addExamples, addLanguageFlag } from './help';
import { say, t } from './language';
import { headings } from './summary';
import { print, tableText } from './terminal';

function postCommand(id?: string): void {
  if (id !== undefined) {
    process.stdout.write(postText(builtInPost(id)));
    return;
  }
  const rows = POSTS.map((post) => [post.id, say(postName(post)), `.${post.extension}`]);
  print(tableText('lll', [headings('post', 'controller', 'files'), ...rows]));
}

export function addPostCommand(root: Command): void {
  const command = root
    .command('post')
    .description(t('cli.help.post.command'))
    .argument('[name]', t('cli.help.post.name'));
  addLanguageFlag(command);
  addExamples(command, ['coilnest post fanuc > our-line.json']).action(postCommand);
}
