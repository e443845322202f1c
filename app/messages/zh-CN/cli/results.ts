import type { Translation } from '../../codes';
import type en from '../../en/cli/results';

export default {
  total: '利用率 {utilization}，共 {n} 个批次，用料 {length}',
  totalWithMass: '利用率 {utilization}，共 {n} 个批次，用料 {length}（{mass}）',
  totalWithCost: '利用率 {utilization}，共 {n} 个批次，用料 {length}（{mass}），成本 {cost}',
  columns: {
    run: '批次',
    runs: '批次数',
    coil: '卷料',
    pitch: '步距',
    feed: '送料长度',
    cycles: '循环数',
    length: '长度',
    parts: '零件',
    coilAlone: '仅用一种卷料',
    width: '宽度',
    utilization: '利用率',
    alternative: '备选方案',
    points: '相差百分点',
    bestWidths: '建议采购的宽度',
    saves: '节省',
    post: '后处理器',
    controller: '控制器',
    files: '扩展名',
  },
  inPlan: '方案已采用',
  layouts: {
    'one-up': '普通单排',
    'two-up': '普通双排',
    opposed: '对头排',
    mirrored: '镜像排',
    coil: '单一卷料',
    separate: '各零件分批生产',
    other: '其他排法',
  },
  savings: {
    mixing: {
      some: '与各零件分批生产相比，混合排样节省了 {share} 的卷料。',
      none: '与各零件分批生产相比，混合排样没有节省卷料。',
    },
    mirroring: {
      some: '若允许零件镜像，可节省 {share} 的卷料。',
      none: '即使允许零件镜像，也不能节省卷料。',
    },
    freeRotation: {
      some: '若允许任意角度，可节省 {share} 的卷料。',
      none: '即使允许任意角度，也不能节省卷料。',
    },
  },
  thinned: '每 {n} 种宽度中取最优',
  bestInStock: '库存中最优的卷料是 {coil}，宽 {width}，利用率 {utilization}。',
  drawing: {
    asDeclared: '{file}：按{used}读取（与文件声明一致）',
    undeclared: '{file}：按{used}读取（文件未声明单位）',
    overridden: '{file}：按{used}读取（文件声明为{declared}）',
    part: '零件 {index}：{size:size}，{area} mm²，{holes} 个孔，{marks} 条标记线',
    repeated: '{part}，图中有 {n} 个',
    group: '{name:quoted}，{n} 条线',
    roles: {
      cut: '切割',
      mark: '标记',
      ignore: '忽略',
    },
    by: {
      layer: '图层',
      colour: '颜色',
      lineType: '线型',
      block: '块',
    },
  },
} satisfies Translation<typeof en>;
