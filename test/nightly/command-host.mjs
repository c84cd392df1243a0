// Runs the compiled command line for `bin/npm`, one command after another. In a process of its own, each would spend
// most of its time on loading and warming up the code. A command that fails ends this process, and so its request.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const [node, , cli] = process.argv;

// The clock shows the day TODAY, from a quarter past eight.
const RealDate = Date;
const now = () => RealDate.parse(`${process.env.TODAY}T08:15:00Z`) + Math.round(performance.now());
globalThis.Date = new Proxy(RealDate, {
  construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
});

let commands = 0;
const server = createServer(async (request, response) => {
  const [cwd, argumentCount, ...rest] = (await text(request)).split('\0').slice(0, -1);
  process.chdir(cwd);
  process.argv = [node, cli, ...rest.splice(0, Number(argumentCount))];
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, Object.fromEntries(rest.map((pair) => pair.split(/=(.*)/s))));
  // A new address runs the entry module again, while the modules that it imports stay loaded.
  await import(`${pathToFileURL(cli)}?${++commands}`);
  process.stdout.removeAllListeners('error');
  response.end();
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
