import type { Translation } from '../codes';
import type en from '../en/cli';

export default {} satisfies Translation<typeof en>;
