import type { Translation } from '../codes';
import type en from '../en/table-units';

export default {
  remedy: {
    gauge: '请在牌号中注明金属种类，或填写带单位的厚度。',
    'gauge@cli': '请用 --column {answers:or} 为这类行指定板规。金属种类已知的行仍按各自的板规读取。',
    'gauge@window': '请在该列的单位中为这类行选择板规。金属种类已知的行仍按各自的板规读取。',
    noGauges: '如果该列不是板厚号，请在表头中注明单位。',
    'noGauges@cli': '如果整列都以毫米为单位，请加上 --column {answers:or} 选项。',
    'noGauges@window': '如果整列都以毫米为单位，请选择 mm。',
  },

  warning: {
    assumedUnitIn: '{column} 列的第 {rows:few} 行未注明单位，读取这些行时采用的单位：{unit}。',
    assumedPriceUnitIn: '{column} 列在以下行中未注明单位，仅这些行按每 {unit} 的价格读取：行号 {rows:few}。',
    chosenGauge: '以下行无法由牌号确定板规，{column} 列已按{unit}读取：行号 {rows:few}。',
  },

  unit: {
    in: '英寸',
    ga: '板厚号',
    'ga-steel': '碳钢板规号',
    'ga-galvanized': '镀锌板规号',
    'ga-stainless': '不锈钢板规号',
    'ga-aluminium': '铝板规号',
  },
} satisfies Translation<typeof en>;
