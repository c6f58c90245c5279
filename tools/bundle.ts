import { build } from './build';
import { progress } from '../test/harness/shell';

progress('Building dist/ and the files that the integration serves');
await build();
