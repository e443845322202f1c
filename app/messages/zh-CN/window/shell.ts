import type { Translation } from '../../codes';
import type en from '../../en/window/shell';

export default {
  settings: '设置',
  language: '语言',
  theme: '主题',
  system: '跟随系统',
  light: '浅色',
  dark: '深色',
  unitsHint: '此处设置界面显示的单位。NC 程序的单位在产线配置中设置。',
  about: '为卷料切割线生成循环排样、切割循环、拾取点和加工文件。本软件采用 MIT 许可证，从不联网。',
  shortcuts: '快捷键',
  key: {
    import: '导入图纸',
    nest: '排样、停止',
    export: '导出',
    paste: '向任务粘贴订单',
    pages: '切换页面',
    find: '搜索',
  },
  dataFolder: '零件库、库存、产线配置和备份位于',
  warnings: '请核对',
  refused: '无法完成此操作',
  bug: 'Coilnest 发生内部错误',
  damaged: {
    library: '零件库文件已损坏',
    inventory: '卷料库存文件已损坏',
    profiles: '产线配置文件已损坏',
    settings: '设置文件已损坏',
  },
  backupOffer: '有一份 {time} 的备份。',
  noBackup: '没有可读取的备份。',
  setAside: '未删除任何内容，见 {path}',
  restore: '恢复备份',
  startEmpty: '从空白开始',
  newerFile: '{path} 来自更新版本的 Coilnest，无法在此使用，文件未作改动。请安装新版本。',
  unreadableFile: '{reason}因此不会向该文件保存任何内容。请排除问题后重新启动 Coilnest。',
  sharing: {
    refused: '另一台工作站已先行保存，现已显示其更改。您的更改未生效。{reason}',
    conflict: '{name:quoted} 在此期间已被修改，现保持原样。请先核对，如仍有需要再重新修改。',
    busy: '其他工作站正在不断保存此文件，您的更改未生效。请重试。',
    jobTitle: '任务文件已被修改',
    jobText:
      '{path} 在您打开之后已在别处保存过，因此没有覆盖。请将您的版本另存为其他名称，或打开该文件并放弃您的更改。',
    openTheirs: '打开该文件',
    saveAs: '另存为…',
  },
} satisfies Translation<typeof en>;
