import type { Translation } from '../codes';
import type en from '../en/workbook';

export default {
  unknown: '{file}：这不是 Coilnest 能读取的工作簿，或其中没有可见的工作表。请另存为 XLSX 或 CSV。',
  encrypted: '{file}：文件设有密码。请另存一份不带密码的副本。',
  damaged: '{file}：文件已损坏或不完整。请重新复制或保存。',
  badXml: '{file}：文件已损坏（{detail}）。请重新保存。',
  tooLarge: '{file}：解压后超过了 {limit} MB 的上限。请将所需的工作表另存为 CSV。',
  tooManyCells: '{file}：单元格数量超过了 {limit:count} 个的上限。请将所需的工作表另存为 CSV。',
  noTable: '{file}：这是不含表格的网页或 XML 文件。请用电子表格软件打开，再另存为 XLSX 或 CSV。',
  unfinished: '{file}：表格尚未结束，文件就已结束。请检查是否缺少数据行。',
} satisfies Translation<typeof en>;
