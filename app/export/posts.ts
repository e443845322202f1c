import fanuc from '../../resources/posts/fanuc.json';
import linuxcnc from '../../resources/posts/linuxcnc.json';
import plain from '../../resources/posts/plain.json';
import siemens from '../../resources/posts/siemens-840d.json';
import { jsonText } from '../common/json-text';
import { msg, type MessageParam } from '../messages/message';
import { english } from '../messages/word';
import { InputError } from '../model/errors';
import { parseWith, type InputSource } from '../model/parse-with';
import { postSchema, type Post } from './nc/post';

/** Checks a post's data. `source` names its file in messages. */
export function parsePost(value: unknown, source: InputSource = msg('output.post.source')): Post {
  return parseWith(postSchema, value, source);
}

/** A post as its file holds it: one field, or one line of code, on each line. */
export function postText(post: Post): string {
  return jsonText(post, 2);
}

export const POSTS: Post[] = [linuxcnc, fanuc, siemens, plain].map((post) => postSchema.parse(post));

export function builtInPost(id: string): Post {
  const post = POSTS.find((candidate) => candidate.id === id);
  if (post) return post;
  throw new InputError(msg('output.unknownPost', { id, ids: POSTS.map((candidate) => candidate.id) }));
}

const TRANSLATED_NAMES = [
  msg('output.postNames.fanuc'),
  msg('output.postNames.siemens'),
  msg('output.postNames.plain'),
];

/** A built-in post's name can be worded in any language. A name that a user gave stays as it is. */
export function postName({ name }: Pick<Post, 'name'>): MessageParam {
  return TRANSLATED_NAMES.find((known) => english(known) === name) ?? name;
}
