import { defineStore } from 'pinia';
import { computed } from 'vue';
import { jsonText } from '../../app/common/json-text';
import { postName, POSTS } from '../../app/export/posts';
import { msg } from '../../app/messages/message';
import type { Line } from '../../app/model/line';
import { call } from '../foundation/bridge';
import { t } from '../foundation/i18n';
import { confirm, showRefusal, showToast } from '../foundation/notices';
import { useDataFile } from './data-file';
import { useHistory } from './history';

/** The line profiles, and the user's own posts. */
export const useLines = defineStore('lines', () => {
  const { data, load, save } = useDataFile('profiles');
  const { change, canUndo, canRedo, undo, redo } = useHistory(() => data.value, save);
  const all = computed(() => data.value.lines);
  const posts = computed(() => [...POSTS, ...data.value.posts]);

  /** Replaces the profile called `name`, or adds one. */
  function put(line: Line, name = line.name): unknown {
    const replaced = all.value.map((other) => (other.name === name ? line : other));
    return change({ ...data.value, lines: replaced.includes(line) ? replaced : [...replaced, line] });
  }

  function remove(name: string): unknown {
    return change({ ...data.value, lines: all.value.filter((line) => line.name !== name) });
  }

  /** Gives the id of the post that was added. */
  async function addPost(): Promise<string | undefined> {
    const post = await call('choosePost');
    if (!post) return undefined;
    if (POSTS.some(({ id }) => id === post.id)) return void showRefusal(msg('lines.builtIn', { id: post.id }));
    const others = data.value.posts.filter(({ id }) => id !== post.id);
    const replacing = others.length < data.value.posts.length;
    if (
      replacing &&
      !(await confirm(
        { title: msg('lines.replaceTitle', { id: post.id }), text: msg('lines.replaceText') },
        msg('lines.replace'),
      ))
    )
      return undefined;
    await change({ ...data.value, posts: [...others, post] });
    return post.id;
  }

  async function copyPost(id: string): Promise<void> {
    const post = posts.value.find((one) => one.id === id);
    if (!post) return;
    const copy = POSTS.some((one) => one === post)
      ? { ...post, id: `my-${id}`, name: t('lines.copyOf', { name: postName(post) }) }
      : post;
    const path = await call('saveText', { name: `${copy.id.replace(/[^\w-]/g, '-')}.json`, text: jsonText(copy, 2) });
    if (path) showToast(msg('lines.copied', { path }));
  }

  return { all, posts, load, put, remove, addPost, copyPost, canUndo, canRedo, undo, redo };
});
