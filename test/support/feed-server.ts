import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { csvText } from '../../pipeline/io/csv-text.ts';
import { FEED_FILES } from '../../pipeline/sources/list.ts';
import { simulateWorld } from '../../pipeline/sources/sample/world.ts';

export type Answer = (response: ServerResponse, body: string, request: IncomingMessage) => void;

const world = simulateWorld();
export const SAMPLE_FEEDS: Record<string, string> = Object.fromEntries(
  FEED_FILES.flatMap(({ role, sample }) => (sample ? [[role, csvText(sample(world))]] : [])),
);

export const answerWell: Answer = (response, body, request) => {
  const etag = `"${createHash('sha1').update(body).digest('hex')}"`;
  if (request.headers['if-none-match'] === etag) response.writeHead(304).end();
  else response.writeHead(200, { etag, 'content-type': 'text/plain' }).end(body);
};

/** Serves the sample feeds on loopback, by default for one test. Change `bodies` or `answers` to make it misbehave. */
export async function startFeedServer(stopWhen: (stop: () => void) => void = onTestFinished) {
  const bodies = { ...SAMPLE_FEEDS };
  const answers: Partial<Record<string, Answer>> = {};
  const log: { role: string; response: ServerResponse }[] = [];
  const server = createServer((request, response) => {
    const role = request.url?.split('/')[1] as string;
    log.push({ role, response });
    (answers[role] ?? answerWell)(response, bodies[role] ?? '', request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  stopWhen(stop);
  return {
    bodies,
    answers,
    stop,
    /** Every role has an address here, so that no test can reach a real feed. */
    urls: Object.fromEntries(FEED_FILES.map(({ role }) => [role, `${origin}/${role}`])),
    statuses: (role: string) => log.filter((entry) => entry.role === role).map(({ response }) => response.statusCode),
  };
}
