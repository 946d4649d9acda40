import { main } from './cli/main.js';

// All output is written synchronously, so nothing is cut short, and Node is spared a slow tidying-up.
void main(process.argv.slice(2)).then((status) => process.exit(status));
