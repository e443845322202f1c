import type { Translation } from '../codes';
import type en from '../en/number';

export default {
  empty: '请输入数字。',
  notANumber: '{text:quoted} 不是数字。',
  wrongUnit: '{unit:quoted} 不是此数值的单位。请使用 {symbol} 或同类单位。',
  noUnit: '此处不能带 {unit:quoted}。请只输入数字。',
  decimalsOrThousands: '无法确定 {text:quoted} 中的符号是小数点还是千位分隔符。请输入 {decimal} 或 {grouped}。',
  inchesOrMillimetres: '无法确定 {text:quoted} 是英寸还是毫米。请输入 {inches:quoted} 或 {millimetres:quoted}。',
  oneOrTwo: '无法确定 {text:quoted} 是一个数还是两个数。一个数请输入 {one:quoted}，两个数请输入 {two:quoted}。',
  whichUnit: '无法确定 {text:quoted} 的单位。请输入 {one} 或 {other}。',
  needWhole: '必须是整数。',
  needPositive: '必须大于 0。',
  needZeroOrMore: '不能小于 0。',
  needAtLeast: '不能小于 {min}。',
  needAtMost: '不能大于 {max}。',
  escape: '按 Esc 可恢复原值。',
  held: '{label}：{fault}',
  notTaken: '{label}未更改。{fault}',
  takenAs: '{label}：已将 {text:quoted} 识别为 {value}。',
  readAs: '已将 {text:quoted} 识别为 {value}。',
  readAsDespite: '已将 {text:quoted} 识别为 {value}。{doubt}',
  ifYouMean: '如果指的是 {other:quoted}，请直接这样输入。',
} satisfies Translation<typeof en>;
