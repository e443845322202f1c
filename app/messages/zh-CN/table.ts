import type { Translation } from '../codes';
import type en from '../en/table';

export default {} satisfies Translation<typeof en>;
