import type { Translation } from '../codes';
import type en from '../en/dwg';

export default {
  handle: '句柄 {handle} 处',

  version: {
    old: '这是 AutoCAD {release}（{code}）的 DWG 文件，目前只能读取 R14 至 2018 版。请另存为 DXF 或 2018 版 DWG。',
    new: '这是比 2018 版更新的 DWG 文件（{code}），目前只能读取 R14 至 2018 版。请另存为 DXF 或 2018 版 DWG。',
    other: '这是 {code} 版的 DWG 文件，目前只能读取 R14 至 2018 版。请另存为 DXF 或 2018 版 DWG。',
  },

  password: 'DWG 文件设有密码。请另存一份不带密码的副本。',
  damaged: 'DWG 文件已损坏或不完整。',
  damagedAt: 'DWG 文件在{position}已损坏或不完整。',
  recover: '请重新复制，或在 CAD 软件中用 RECOVER 命令修复后另存为 DXF。',
  unreadable: '无法从 DWG 中准确读取{record}，可先尝试将图纸另存为 DXF。',

  limit: {
    unpacked: 'DWG 文件解压后超过了 {limit} MB 的上限。',
    time: '读取 DWG 文件的时间超过了 {limit} 秒的上限，文件过大或已损坏。',
    memory: '读取 DWG 文件所需的内存超过了 {limit} MB 的上限，文件过大或已损坏。',
  },
  split: '请将该零件单独保存为新的 DWG 或 DXF 文件。',

  checksum: 'DWG 文件中有校验和不符，文件可能已损坏。请核对零件的尺寸和形状，或重新保存图纸。',
  missing:
    '图纸列出的图元中有 {n} 个在文件中不存在，第一个在{position}。请检查零件是否完整，或在 CAD 软件中运行 AUDIT 命令。',
  unlisted:
    '有 {n} 个图元未列入所属的模型空间或图块，因此未读取，第一个在{position}。请检查零件是否完整，或在 CAD 软件中运行 AUDIT 命令。',
} satisfies Translation<typeof en>;
