import type { Command } from 'commander';
import { jsonText } from '../../app/common/json-text';
import { builtInPost, POSTS } from '../../app/export/posts';
import { print, tableText } from './terminal';

function run(id?: string): void {
  if (id !== undefined) process.stdout.write(jsonText(builtInPost(id), 2));
  else
    print(
      tableText('lll', [
        ['Post', 'Controller', 'Files'],
        ...POSTS.map((post) => [post.id, post.name, `.${post.extension}`]),
      ]),
    );
}

export function addPostCommand(program: Command): void {
  program
    .command('post')
    .description('list the built-in posts, or print one to copy and edit')
    .argument('[name]', 'the post to print')
    .addHelpText('after', '\nExample:\n  coilnest post fanuc > our-line.json')
    .action(run);
}
