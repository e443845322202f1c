import help from './help';
import results from './results';
import status from './status';
import tables from './tables';
import usage from './usage';

export default { help, results, status, tables, usage };
