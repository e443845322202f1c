import type { Translation } from '../codes';
import type en from '../en/nesting';

export default {} satisfies Translation<typeof en>;
