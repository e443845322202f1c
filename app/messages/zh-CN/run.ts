import type { Translation } from '../codes';
import type en from '../en/run';

export default {} satisfies Translation<typeof en>;
