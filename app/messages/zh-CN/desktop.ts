import type { Translation } from '../codes';
import type en from '../en/desktop';

export default {} satisfies Translation<typeof en>;
