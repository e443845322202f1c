import type { Translation } from '../codes';
import type en from '../en/nesting';

export default {
  sheet: '材料 {material}、厚度 {thickness:length}',
  thickness: '厚度 {thickness:length}',

  widthNotTaken: '该卷宽不在产线允许的范围内。',
  needsSheet: '零件 {part:quoted} 需要 {sheet} 的卷料。',
  tooWide: '扣除侧边距后，宽 {width:length} 的卷料放不下零件 {part:quoted}，零件超宽 {overWidth:length}。',
  pastWindow: '扣除料头边距后，长 {window:length} 的切割窗口放不下零件 {part:quoted}，零件超长 {overWindow:length}。',
  pastFeed: '零件 {part:quoted} 所需的送料长度比最大送料长度 {feed:length} 多出 {overFeed:length}。',
  tooWideAndPastWindow:
    '扣除侧边距后，宽 {width:length} 的卷料放不下零件 {part:quoted}，零件超宽 {overWidth:length}；扣除料头边距后，长 {window:length} 的切割窗口也放不下，零件超长 {overWindow:length}。',
  tooWideAndPastFeed:
    '扣除侧边距后，宽 {width:length} 的卷料放不下零件 {part:quoted}，零件超宽 {overWidth:length}；所需的送料长度也比最大送料长度 {feed:length} 多出 {overFeed:length}。',

  noFit: '{misfit}这已是超出最少的摆放方式。{remedies:sentences}',
  remedy: {
    width: '请改用更宽的卷料，或减小侧边距。',
    'width@cli': '请改用更宽的卷料（--widths），或减小侧边距（--edge）。',
    'width@window': '请添加更宽的卷料，或减小“侧边距”。',
    window: '请改用切割窗口更长的产线，或减小料头边距。',
    'window@cli': '请改用切割窗口（--window）更长的产线，或减小料头边距（--lead）。',
    'window@window': '请选用“切割窗口”更长的产线，或减小“料头边距”。',
    feed: '请改用最大送料长度更大的产线。',
    'feed@cli': '请改用最大送料长度（--max-feed）更大的产线。',
    'feed@window': '请选用“最大送料长度”更大的产线。',
    angles: '放宽允许的旋转角度也可能放得下。',
    'angles@cli': '放宽允许的旋转角度（--rotations）也可能放得下。',
    'angles@window': '将零件设为“任意角度”也可能放得下。',
    units: '如零件尺寸不对，请检查图纸单位。',
    'units@cli': '如零件尺寸不对，请检查图纸单位（--units）。',
  },
  noSuchCoil: '零件 {part:quoted} 需要 {sheet} 的卷料，但库存中没有。请添加这种卷料，或修改零件的材料或厚度。',
  'noSuchCoil@cli':
    '零件 {part:quoted} 需要 {sheet} 的卷料，但库存中没有。请添加这种卷料（--coils），或修改 --material 或 --thickness。',
  'noSuchCoil@window':
    '零件 {part:quoted} 需要 {sheet} 的卷料，但库存中没有。请添加这种卷料，或修改零件的“材料”或“厚度”。',
  coilsTooNarrow:
    '产线要求卷宽不小于 {min:length}，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料，或改用其他产线。',
  'coilsTooNarrow@cli':
    '产线要求卷宽不小于 {min:length}，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料（--widths），或改用其他产线（--line）。',
  'coilsTooNarrow@window':
    '产线要求卷宽不小于 {min:length}，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料，或选用“最小卷宽”更小的产线。',
  coilsTooWide:
    '产线要求卷宽不大于 {max:length}，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料，或改用其他产线。',
  'coilsTooWide@cli':
    '产线要求卷宽不大于 {max:length}，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料（--widths），或改用其他产线（--line）。',
  'coilsTooWide@window':
    '产线要求卷宽不大于 {max:length}，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料，或选用“最大卷宽”更大的产线。',
  coilsOutOfRange:
    '产线要求卷宽在 {min:length} 至 {max:length} 之间，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料，或改用其他产线。',
  'coilsOutOfRange@cli':
    '产线要求卷宽在 {min:length} 至 {max:length} 之间，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料（--widths），或改用其他产线（--line）。',
  'coilsOutOfRange@window':
    '产线要求卷宽在 {min:length} 至 {max:length} 之间，而适用于零件 {part:quoted} 的卷料都不满足。请添加符合要求的卷料，或选用“最小卷宽”“最大卷宽”合适的产线。',
  tooSmallToPick:
    '零件 {part:quoted} 太小，无法拾取：最多只能容纳直径 {largest:length} 的吸盘，而产线的吸盘直径为 {cup:length}。请改用更小的吸盘，或让该零件落入料箱。',
  'tooSmallToPick@cli':
    '零件 {part:quoted} 太小，无法拾取：最多只能容纳直径 {largest:length} 的吸盘，而产线的吸盘直径为 {cup:length}。请减小 --cup，或让该零件落入料箱（--drop，或任务文件中该零件的 drop 字段）。',
  'tooSmallToPick@window':
    '零件 {part:quoted} 太小，无法拾取：最多只能容纳直径 {largest:length} 的吸盘，而产线的吸盘直径为 {cup:length}。请在产线配置中减小“吸盘直径”，或为该零件勾选“落入料箱，不拾取”。',

  shortBy: '卷料 {coil:quoted}（宽 {width:length}）库存不足，还缺 {length:coilLength}（{mass:mass}）。',
  shortByUnknownThickness:
    '卷料 {coil:quoted}（宽 {width:length}）库存不足，还缺 {length:coilLength}（每毫米厚度折合 {mass:mass}）。',
  stockShort: '{shortages:sentences}请补充卷料，或减少零件数量。',
  'stockShort@cli': '{shortages:sentences}请补充卷料（--coils），或减少零件数量（--quantity）。',
  'stockShort@window': '{shortages:sentences}请补充卷料，或减小零件的“数量”。',
  tooManyRuns:
    '未找到不超过 {limit} 个批次的方案，最接近的方案需要 {runs} 个批次。请放宽批次数、超产件数、每批零件种类或每批托盘数的限制。',
  'tooManyRuns@cli':
    '未找到不超过 {limit} 个批次的方案，最接近的方案需要 {runs} 个批次。请增大 --max-runs 或 --max-surplus，或任务文件中的 limits.maxPartTypes 或 limits.maxPallets。',
  'tooManyRuns@window':
    '未找到不超过 {limit} 个批次的方案，最接近的方案需要 {runs} 个批次。请在“限制”中增大“最多批次”“最多超产件数”“每批最多零件种类”或“每批最多托盘”。',
  tooMuchSurplus:
    '未找到满足超产限制的方案：最接近的方案中，零件 {part:quoted} 超产 {surplus} 件。请放宽超产件数或批次数的限制。',
  'tooMuchSurplus@cli':
    '未找到满足超产限制的方案：最接近的方案中，零件 {part:quoted} 超产 {surplus} 件。请增大 --max-surplus、该零件的 maxSurplus 字段或 --max-runs。',
  'tooMuchSurplus@window':
    '未找到满足超产限制的方案：最接近的方案中，零件 {part:quoted} 超产 {surplus} 件。请在“限制”中增大“最多超产件数”或“最多批次”。',
  noPlan: '未找到该产线能够执行的方案。请检查切割窗口和最大送料长度，或延长搜索时间。',
  'noPlan@cli': '未找到该产线能够执行的方案。请检查 --window 和 --max-feed，或增大 --time。',
  'noPlan@window': '未找到该产线能够执行的方案。请检查本任务产线设置中的“切割窗口”和“最大送料长度”，或延长“搜索时间”。',

  badWidthRange: '宽度范围须从大于 0 的值起由小到大，步长也须大于 0。',
  'badWidthRange@cli': '--from 和 --step 须大于 0，且 --to 不得小于 --from。',
  'badWidthRange@window': '“最小宽度”和“步长”须大于 0，且“最大宽度”不得小于“最小宽度”。',
  tooManyWidths: '该范围包含 {count} 种宽度，最多允许 {limit} 种。请增大步长。',
  'tooManyWidths@cli': '该范围包含 {count} 种宽度，最多允许 {limit} 种。请增大 --step。',
  'tooManyWidths@window': '该范围包含 {count} 种宽度，最多允许 {limit} 种。请增大“步长”。',
} satisfies Translation<typeof en>;
