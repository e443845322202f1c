import type { Translation } from '../codes';
import type en from '../en/drawing';

export default {} satisfies Translation<typeof en>;
