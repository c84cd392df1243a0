import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { DISEASES } from '../../pipeline/domain/diseases/list.ts';
import { BUILT_IN_IDS } from '../../pipeline/sources/list.ts';
import { succeedHere } from '../support/run-here.ts';

const read = (page: string) => readFileSync(`docs/${page}.md`, 'utf8');
const found = (text: string, pattern: RegExp) => [...new Set([...text.matchAll(pattern)].map(([, one]) => one))].sort();

/** The options of each command below `path`, as its help lists them. */
async function optionsByCommand(path: string[] = []): Promise<[string, string[]][]> {
  const { stdout } = await succeedHere([...path, '--help'], '.');
  const commands = /^Commands:\n((?: .*\n)+)/m.exec(stdout)?.[1];
  if (!commands) return [[path.join(' '), found(stdout, /^ {2}(--[a-z-]+)/gm)]];
  const names = found(commands, /^ {2}(\w+)/gm).filter((name) => name !== 'help');
  const options = [];
  for (const name of names) options.push(...(await optionsByCommand([...path, name])));
  return options;
}

it('describes every command, with all its options and no others', async () => {
  const options = new Map(await optionsByCommand());
  const sections = read('reference/commands').split(/^## /m).slice(1);
  const commandsOf = (section: string) => found(section.split('\n')[0], /`(.+?)`/g);
  expect(sections.flatMap(commandsOf).sort()).toEqual([...options.keys()].sort());
  for (const section of sections) {
    const defined = new Set(commandsOf(section).flatMap((command) => options.get(command)));
    expect(found(section, /`(--[a-z-]+)/g), commandsOf(section).join()).toEqual([...defined].sort());
  }
});

it('lists the built-in sources', () => {
  const firstCells = found(read('reference/sources'), /^\| (`.+?)\|/gm).join();
  expect(found(firstCells, /`(.+?)`/g)).toEqual([...BUILT_IN_IDS].sort());
});

it('lists the built-in diseases', () => {
  const [, listed] = /our assumptions: ([^.]+)\./.exec(read('how-to/add-a-disease'));
  expect(listed.split(/,\s+/).sort()).toEqual(DISEASES.map(({ names }) => names.en).sort());
});
