import type { Translation } from '../../codes';
import type en from '../../en/window/lines';

export default {
  title: '产线',
  heading: '产线配置',
  hint: '更改会立即保存。每个任务保存自己的副本。',
  add: '新建配置',
  newName: '新产线',
  duplicate: '复制',
  window: '切割窗口 {length}',
  builtIn: '“{id}”是内置后处理的 id。请在文件中改用其他 id。',
  replaceTitle: '是否替换后处理“{id}”？',
  replaceText: '所有使用它的产线都将改用新的后处理生成程序。',
  replace: '替换',
  copyOf: '{name}（自定义）',
  copied: '已保存 {path}。编辑后可将其添加为后处理。',
} satisfies Translation<typeof en>;
