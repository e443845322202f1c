import type { Translation } from '../codes';
import type en from '../en/violation';

export default {} satisfies Translation<typeof en>;
