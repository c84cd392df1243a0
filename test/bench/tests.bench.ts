import { execSync } from 'node:child_process';
import { fromCleanBesideRelease2 } from './releases.ts';
import { holdToRelease2 } from './target.ts';

// `npm test` as on a fresh clone: with compiling, and without reference data or a browser.

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('SPREADWATCH_')));
const seconds = await fromCleanBesideRelease2((cwd) => execSync('npm test', { cwd, env, encoding: 'utf8' }));
holdToRelease2('The tests', seconds, 1);
