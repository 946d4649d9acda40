import { KEEPING } from '../conditions.js';
import { row } from '../mapping.js';

/** The export of the WHO's International Clinical Trials Registry Platform. */
export const ICTRP_ROWS = [
  row('trialid', 'number'),
  row('trialid', 'id'),
  row('scientifictitle', 'title'),
  row('publictitle', 'title', KEEPING),
  row('dateregistration3 dateregistration', 'issued'),
  row('primarysponsor', 'publisher'),
  row('webaddress resultsurllink resultsurlprotocol', 'URL'),
];
