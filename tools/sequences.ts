// npm run sequences -- [count] [seed]: the integration's state machine, for much longer than `npm test` runs it.
import { randomInt } from 'node:crypto';
import { pythonTool } from '../test/harness/setup/python';
import { fail, progress, succeeds } from '../test/harness/shell';

const [count = '10000', seed = String(randomInt(2 ** 31))] = process.argv.slice(2);
if (![count, seed].every((text) => /^\d+$/.test(text)))
  fail('Give a count and a seed as whole numbers, such as: npm run sequences -- 500 42');

progress(`${count} sequences from seed ${seed}`);
const passed = succeeds(pythonTool('pytest'), ['-q', '-s', 'test/integration/test_sequences.py'], {
  env: { ...process.env, SEQUENCES: count, SEED: seed },
});
process.exit(passed ? 0 : 1);
