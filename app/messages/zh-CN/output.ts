import type { Translation } from '../codes';
import type en from '../en/output';

export default {} satisfies Translation<typeof en>;
