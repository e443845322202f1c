import type { Translation } from '../../codes';
import type en from '../../en/cli/tables';

export default {
  heading: '读取表格（同时读取两张表时，请在值前加 "order:" 或 "stock:"）：',
  help: {
    as: '将文件作为此类表格读取',
    column: '指定某列的含义："表头=字段"、"表头=单位"、"表头=字段:单位" 或 "表头=ignore"',
    decimal: '小数点符号："point" 或 "comma"',
    sheet: '要读取的工作表',
    headerRow: '表头所在的行；0 表示没有表头',
    blanks: '有空缺的行："skip" 跳过，"any" 将空缺的厚度或牌号按不限处理，"above" 按同上处理',
    density: '某牌号的密度，单位 kg/m³："牌号=密度"',
    mapping: '由 --save-mapping 保存的读取设置',
    saveMapping: '按表头将读取设置保存到此文件',
  },
  badColumn: '请写成 "表头=字段"、"表头=单位" 或 "表头=字段:单位"。可用的字段：{fields:list}。',
  badDensity: '请写成 "牌号=密度"，密度为 {min} 至 {max} kg/m³。',
  whichTable: '同时读取了两张表，{flag} 需要指明用于哪一张。请在值前加 "order:" 或 "stock:"。',
  noTable: '{flag} 所针对的表格并未读取。请去掉该选项，或指定表格。',
  needsKind: '{path} 是表格。请加上 --as order 或 --as stock。',
  noSavedMapping: '{file} 中没有适用于 {path} 表头的读取设置。请用 "coilnest inspect" 加 --save-mapping 保存。',
  title: '{place}：表头在第 {row} 行',
  titleWithoutHeader: '{place}：没有表头',
  sheet: '{file} 工作表 {sheet:quoted}',
  column: '列',
  readAs: '读作',
  unit: '单位',
  firstValue: '首个值',
  notRead: '未读取',
  asked: '？',
  row: '行',
  more: '另有 {n} 行。可用 --json 列出全部。',
} satisfies Translation<typeof en>;
