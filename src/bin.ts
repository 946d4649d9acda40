import { main } from './cli/main.js';

// `process.exit` would cut piped output short.
void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
