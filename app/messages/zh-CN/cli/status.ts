import type { Translation } from '../../codes';
import type en from '../../en/cli/status';

export default {
  error: '错误：{text}',
  warning: '警告：{text}',
  fault: '{text}\n这是 Coilnest 自身的故障，与输入无关。请附上任务文件向我们反馈。',
  inFile: '{path}：{text}',
  inRun: '批次 {run}：{text}',
  searching: '按 Ctrl-C 停止',
  bestSoFar: '当前最优 {utilization}，按 Ctrl-C 停止',
  stopping: '正在停止，将保留目前最好的结果。再按一次 Ctrl-C 可放弃结果并退出。',
  searched: '已搜索 {seconds} 秒（搜索量 {work}）。',
  dropped: '以下零件放不下直径 {cup:length} 的吸盘，将落入料箱：{parts:list}。',
  rejections:
    '搜索过程中有 {n} 个排样未通过校验，已被舍弃。最终方案已通过校验，可以使用，但这说明 Coilnest 存在缺陷。请附上任务文件向我们反馈。',
  wrote: '已将 {n} 个文件写入 {folder}。',
  noWidth: '在 {from:number} 至 {to:length} 之间，未找到能在此产线上完成订单的卷宽。',
} satisfies Translation<typeof en>;
