import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { FEED_FILES } from '../../pipeline/sources/list.ts';
import { readJson, scratchFolder } from '../support/scratch.ts';
import { type Action, runWorkflow } from './runner.ts';
import { startCommandHost } from './start-command-host.ts';

/** A file's text, or the status to answer with. `ref` is `main`, or the day of a tag or snapshot. */
export type Publisher = (role: string, ref: string) => string | number;

export interface Night {
  today: string;
  publisher: Publisher;
  /** The build is killed while it waits for this file. */
  killedAt?: string;
  /** Pages reports success, and keeps the old site. */
  pagesIgnores?: boolean;
}

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

function replace(from: string, to: string) {
  rmSync(to, { recursive: true, force: true });
  if (existsSync(from)) cpSync(from, to, { recursive: true });
}

/** For what nothing reads again in its old place. */
function move(from: string, to: string) {
  rmSync(to, { recursive: true, force: true });
  if (existsSync(from)) renameSync(from, to);
}

/** Publishers, Pages, a repository with its issues, and the cache of Actions: all on loopback and on this disk. */
export async function startWorld(only: string, since: string) {
  const root = scratchFolder();
  const [remote, live, cache, issues, printed] = ['site', 'live', 'cache', 'issues.json', 'printed'].map((name) =>
    join(root, name),
  );
  execFileSync('git', ['init', '--quiet', '--bare', remote]);
  writeFileSync(issues, '[]');
  let night: Night;
  let runs = 0;
  let host = await startCommandHost(printed);

  const server = createServer(({ url, headers }, response) => {
    const [, role, branch] = url.split('/');
    const ref = /snapshots\/([\d-]+)_/.exec(url)?.[1] ?? branch;
    // No connection lasts from one night to the next.
    response.setHeader('connection', 'close');
    if (role === 'live') {
      const path = join(root, url);
      return existsSync(path) ? response.end(readFileSync(path)) : response.writeHead(404).end();
    }
    if (ref === 'main' && role === night.killedAt) return host.kill();
    const answer = night.publisher(role, ref);
    if (typeof answer === 'number') return response.writeHead(answer).end();
    const etag = `"${sha256(answer)}"`;
    return headers['if-none-match'] === etag
      ? response.writeHead(304).end()
      : response.writeHead(200, { etag }).end(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  // Every role has an address here, so that no night can reach a real feed.
  const urls = Object.fromEntries(FEED_FILES.map(({ role, name }) => [role, `${origin}/${role}/main/${name}`]));
  // Only what release 1 knew.
  const settings = { title: 'Our watch', disease: 'COVID-19', feeds: { urls, lineList: false, retries: 0 } };

  const artifact = (name: string) => join(root, `artifact-${runs}-${name}`);
  const actions: Record<string, Action> = {
    'actions/checkout': (_, cwd) => writeFileSync(join(cwd, 'spreadwatch.yaml'), JSON.stringify(settings)),
    'actions/setup-node': () => {},
    'actions/configure-pages': () => ({ base_url: `${origin}/live` }),
    'actions/cache/restore': ({ path }, cwd) => replace(cache, join(cwd, path)),
    'actions/cache/save': ({ path }, cwd) => move(join(cwd, path), cache),
    'actions/upload-artifact': ({ name, path }, cwd) => replace(resolve(cwd, path), artifact(name)),
    'actions/download-artifact': ({ name, path }, cwd) => replace(artifact(name), resolve(cwd, path)),
    'actions/upload-pages-artifact': ({ path }, cwd) => replace(join(cwd, path), artifact('pages')),
    'actions/deploy-pages': () => {
      if (!night.pagesIgnores) move(artifact('pages'), live);
      return { page_url: `${origin}/live/` };
    },
  };

  return {
    remote,
    async run(next: Night) {
      night = next;
      if (!host.isAlive()) host = await startCommandHost(printed);
      writeFileSync(printed, '');
      const github = { server_url: `file://${root}`, repository: 'site', run_id: String(++runs), actor: 'operator' };
      const env = { TODAY: night.today, COMMAND_HOST: host.url, ONLY: only, SINCE: since, ISSUES: issues };
      const { results, log } = await runWorkflow(github, actions, env);
      return { results, log: readFileSync(printed, 'utf8') + log };
    },
    live: (path: string) => readJson(live, 'data/v1', path),
    issues: () => readJson(issues),
    closeIssueByHand(title: string) {
      const all = readJson(issues).map((issue) => (issue.title === title ? { ...issue, state: 'closed' } : issue));
      writeFileSync(issues, JSON.stringify(all));
    },
    /** And whatever the commands' process may remember. */
    evictCache() {
      rmSync(cache, { recursive: true });
      host.kill();
    },
    /** A download as release 1 kept it. */
    cacheAsRelease1(role: string, text: string, fetched: string, extent: object) {
      const folder = join(cache, 'feeds', sha256(urls[role]).slice(0, 16));
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, sha256(text)), text);
      const record = { sha256: sha256(text), etag: `"${sha256(text)}"`, lastModified: null, extent, fetched };
      writeFileSync(join(folder, 'copy.json'), JSON.stringify(record));
    },
  };
}
