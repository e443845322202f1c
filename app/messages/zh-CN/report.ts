import type { Translation } from '../codes';
import type en from '../en/report';

export default {} satisfies Translation<typeof en>;
