import type { Language } from '../../app/messages/catalogue';

const en = {
  file: '&File',
  new: 'New Job',
  open: 'Open Job…',
  recent: 'Open Recent',
  sample: 'Open the Sample Job',
  save: 'Save',
  'save-as': 'Save As…',
  import: 'Import Drawings…',
  'import-folder': 'Import a Folder…',
  export: 'Export Machine Files…',
  settings: 'Settings…',
  close: 'Quit',
  edit: '&Edit',
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  selectAll: 'Select All',
  find: 'Find',
  job: '&Job',
  nest: 'Nest',
  stop: 'Stop',
  release: 'Release to Production',
  view: '&View',
  'page-job': 'Job',
  'page-library': 'Parts',
  'page-stock': 'Stock',
  'page-lines': 'Lines',
  zoomIn: 'Larger Text',
  zoomOut: 'Smaller Text',
  resetZoom: 'Normal Text',
  togglefullscreen: 'Full Screen',
  help: '&Help',
  about: 'About Coilnest',
  jobs: 'Jobs',
  drawings: 'Drawings',
  tables: 'Tables',
  posts: 'Posts',
};

const zh: typeof en = {
  file: '文件(&F)',
  new: '新建任务',
  open: '打开任务…',
  recent: '最近打开',
  sample: '打开示例任务',
  save: '保存',
  'save-as': '另存为…',
  import: '导入图纸…',
  'import-folder': '导入文件夹…',
  export: '导出加工文件…',
  settings: '设置…',
  close: '退出',
  edit: '编辑(&E)',
  undo: '撤销',
  redo: '重做',
  cut: '剪切',
  copy: '复制',
  paste: '粘贴',
  selectAll: '全选',
  find: '查找',
  job: '任务(&J)',
  nest: '排样',
  stop: '停止',
  release: '下达生产',
  view: '视图(&V)',
  'page-job': '任务',
  'page-library': '零件库',
  'page-stock': '库存',
  'page-lines': '产线',
  zoomIn: '放大文字',
  zoomOut: '缩小文字',
  resetZoom: '默认大小',
  togglefullscreen: '全屏',
  help: '帮助(&H)',
  about: '关于 Coilnest',
  jobs: '任务',
  drawings: '图纸',
  tables: '表格',
  posts: '后处理',
};

export type TextKey = keyof typeof en;

let texts = en;

/** Says whether that was a change. */
export function speak(language: Language): boolean {
  const before = texts;
  texts = language === 'en' ? en : zh;
  return texts !== before;
}

export function text(key: TextKey): string {
  return texts[key];
}
