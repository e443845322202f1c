import type { Translation } from '../codes';
import type en from '../en/field';

export default {} satisfies Translation<typeof en>;
