import type { Translation } from '../codes';
import type en from '../en/table';

export default {
  noDrawing: '找不到零件 {id:quoted} 的图纸。请将同名 DXF 文件放在表格所在的文件夹中，或在“文件”列中指定图纸。',
} satisfies Translation<typeof en>;
