import type { Translation } from '../codes';
import type en from '../en/table';

export default {
  needs: {
    order: '表格需要有“零件号”和“数量”两列。',
    coils: '表格至少需要有“宽度”列。',
  },
  empty: '{file}：没有内容。{needs}',
  noHeader: '{file}：未找到 Coilnest 能识别的表头。{needs}其第一行为 {row:quoted}。',
  noRows: '{file}：只有表头，没有数据。请在表头下方添加数据行。',
  tooManyRows: '{file}：行数超过了 {limit} 行的上限。请拆分表格。',
  openQuote: '引号没有成对。请修正。',
  sameColumns: '{column} 列与 {other} 列含义相同。请重命名或删除其中一列。',
  extraCells: '该行的单元格比表头多。含有 {delimiter:quoted} 的值请用英文双引号括起来。',

  warning: {
    otherSheets: '只读取了工作表 {sheet:quoted}，未读取 {others:few}。',
    unreadColumns: '以下列未读取：{columns}。',
    skippedRows: '以下行被视为合计或备注，已跳过：行号 {rows:few}。',
    hiddenRows: '有 {n} 行被隐藏或筛选掉的数据也已读取。',
    blanks: '{column} 列在以下行中为空，按不限处理：行号 {rows:few}。',
    assumedUnit: '{column} 列未注明单位，已按 {unit} 读取。',
    assumedPriceUnit: '{column} 列未注明单位，已按每 {unit} 的价格读取。',
    thousands: '数量末三位数字前的符号已按千位分隔符读取。',
    addedUp: '以下零件出现在多行中，数量已合计：{ids:few}。',
    disagreement: '以下行的长度、重量和卷径互不吻合：行号 {rows:few}。已按长度、重量、卷径的顺序，采用最先给出的一项。',
  },

  column: {
    id: '"零件号"',
    quantity: '"数量"',
    thickness: '"厚度"',
    width: '"宽度"',
  },
  cell: '{column} 列的 {value:quoted}',
  number: {
    notANumber: '{cell} 不是数字。请填写数字，例如 {example}。',
    unknownUnit: '{cell} 的单位 {unit:quoted} 无法识别或有歧义。请按 {example} 的形式填写。',
    implausible: '{cell} 超出了合理范围。请重新填写，例如 {example}。',
    ambiguousMark: '{cell} 有歧义（{readings:or}）。请不要使用千位分隔符，也不要恰好写三位小数。',
    ambiguousUnit: '{cell} 有歧义（{readings:or}）。请在表头中注明单位。',
  },
  count: {
    notANumber: '{cell} 不是数字。请填写大于 0 的整数。',
    unknownUnit: '{cell} 的单位 {unit:quoted} 无法识别或有歧义。请填写大于 0 的整数。',
    implausible: '{cell} 不是有效的数量。请填写大于 0 的整数。',
  },

  order: {
    noName: '缺少零件号。请补全，或删除该行。',
    noQuantity: '零件 {id:quoted} 缺少数量。请补全，或删除该行。',
    badMirror: '无法从 {text:quoted} 判断是否允许镜像。请填写“是”或“否”。',
    badAngles: '无法从 {text:quoted} 确定旋转角度。请填写“任意”，或用空格分隔的角度，例如 0 22.5 180。',
    conflict: '零件 {id:quoted} 也出现在第 {row} 行，但其他信息不同。请重命名其中一个，或将两行改为一致。',
    noDrawing: '找不到零件 {id:quoted} 的图纸。请将同名 DXF 文件放在表格所在的文件夹中，或在“文件”列中指定图纸。',
  },

  coils: {
    noWidth: '卷料缺少宽度。请补全，或删除该行。',
    badSize: '{size:quoted} 不是卷料的规格。请按“厚度×宽度”填写，例如 1.5×1250。',
    diameters: '外径小于内径。请将两者对调。',
    needsThickness: '缺少厚度，无法算出剩余长度。请补全。',
    needsInnerDiameter: '缺少内径，无法算出剩余长度。请补全。',
    needsDensity: '{material:quoted} 不是钢材，无法由重量算出长度。请添加“密度”列。',
    repeated: '卷号 {id:quoted} 与第 {row} 行重复。请修改其中一个。',
  },
} satisfies Translation<typeof en>;
