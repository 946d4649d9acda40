// The least that a Node filter can do. The benchmark runs it as CommonJS, which Node starts soonest.
const { readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const output = Buffer.from(JSON.stringify(JSON.parse(readFileSync(0, 'utf8'))));
writeFileSync(1, output);
