import type { Translation } from '../codes';
import type en from '../en/file';

export default {} satisfies Translation<typeof en>;
