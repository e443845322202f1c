import type { Translation } from '../codes';
import type en from '../en/file';

export default {
  at: '{place}：{problem}',
  all: '{problems:paragraphs}',
  place: {
    field: '{file}，{field}',
    character: '{file} 第 {line} 行第 {column} 列',
    row: '{file} 第 {row} 行',
    sheetRow: '{file} 工作表 {sheet:quoted} 第 {row} 行',
  },

  missing: '无法读取 {path}：文件不存在。请检查路径。',
  denied: '无法读取 {path}：没有读取权限。请检查文件的权限设置。',
  locked: '无法读取 {path}：文件被其他软件占用。请先在该软件中关闭它。',
  folder: '无法读取 {path}：这是文件夹。请指定一个文件。',
  special: '无法读取 {path}：这不是普通文件。请指定一个文件。',
  failed: '无法读取 {path}：系统报告错误 {code}。请检查路径和磁盘。',
  tooLarge: '文件大小为 {size} MB，超过了 {limit} MB 的上限。请只将需要的内容另存为新文件。',
  empty: '{file} 是空文件。请重新复制或保存该文件。',
  encoding: '{file} 不是 UTF-8 编码，已按 {encoding} 读取。如果 {sample:quoted} 显示有误，请将文件另存为 UTF-8 编码。',
  brokenCharacters: '{file} 已按 {encoding} 读取，但其中有乱码，第一处在第 {line} 行。请核对显示为 � 的内容。',

  xml: {
    at: '第 {line} 行第 {column} 列：{problem}',
    unclosedTag: '标签 {tag} 未闭合',
    unexpectedClose: '结束标签不匹配',
    undefinedEntity: '引用了未定义的实体',
    outsideRoot: '根元素之外有文本',
    malformed: 'XML 格式错误',
  },

  json: {
    repeatedField: '字段 {field:quoted} 出现了两次。请只保留一个。',
    endsEarly: 'JSON 内容不完整。请重新复制或保存该文件。',
    badText: '此处文本缺少结束引号，或含有单个反斜杠。路径请用 / 或 \\\\ 分隔。',
    comment: 'JSON 不支持注释。请删除此注释。',
    trailingComma: 'JSON 不允许在 {bracket} 前加逗号。请删除该逗号。',
    expected: {
      value: 'JSON 格式错误：此处应为一个值，却是 {token:quoted}。请修正。',
      key: 'JSON 格式错误：此处应为带英文双引号的字段名，却是 {token:quoted}。请修正。',
      colon: 'JSON 格式错误：此处应为英文冒号，却是 {token:quoted}。请修正。',
      next: 'JSON 格式错误：此处应为英文逗号或右括号，却是 {token:quoted}。请修正。',
    },
    badCharacter: '此处文本含有控制字符或无效的 \\u 转义。请修正。',
    invalid: '不是有效的 JSON。请修正。',
  },
} satisfies Translation<typeof en>;
