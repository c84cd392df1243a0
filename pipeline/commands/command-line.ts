import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { explainFailure } from '../io/explain-failure.ts';
import { PACKAGE_ROOT } from '../io/package-root.ts';
import { asLogText, writeJobSummary } from '../io/progress.ts';
import { UserError } from '../io/user-error.ts';
import * as parse from './options.ts';

/** Each worker holds a few hundred megabytes, and beyond this many the serial steps dominate. */
const MOST_WORKERS_BY_DEFAULT = 8;

const EXAMPLES = `
Examples:
  spreadwatch serve --sample                  look at simulated data, offline
  spreadwatch check outbreak.csv              see how your file is understood
  spreadwatch serve --input outbreak.csv      look at your own data
  spreadwatch analyse --only rki,jhu/fr       JSON and CSV for Germany and France
  spreadwatch archive fill --archive archive  RKI's past deliveries, for the nowcast
  spreadwatch backtest --archive archive      how right each past night would have been
  spreadwatch build --site https://example.org --base /reports

"spreadwatch help build" lists the options that serve, build and analyse share.
Exit codes: 0 done (perhaps with warnings), 1 failed with the earlier output untouched, 2 wrong command line.`;

const FAILURES: Record<string, string> = {
  archive: 'Not all past deliveries were archived.',
  check: 'The file could not be read.',
  backtest: 'The backtest failed.',
  hub: 'The submission is not ready.',
};

const { version, description } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));

// Each command is imported when it runs, so that `check` and the help need not load the estimators and the site.
const program = new Command('spreadwatch')
  .description(description)
  .version(version)
  .addHelpText('after', EXAMPLES)
  .configureOutput({ outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`) })
  .exitOverride();

function pipelineCommand(name: string, summary: string): Command {
  const feeds = new Option('--feeds <dir>', 'read the upstream-named files in this folder; download nothing');
  const input = new Option('--input <file>', 'publish only this file, as the source "custom" (repeatable)');
  const workers = Math.min(availableParallelism(), MOST_WORKERS_BY_DEFAULT);
  return program
    .command(name)
    .description(summary)
    .addOption(feeds.argParser(parse.parsePath).conflicts(['input', 'sample']))
    .addOption(input.argParser((file, files: string[] = []) => [...files, parse.parsePath(file)]).conflicts('sample'))
    .option('--sample', 'publish simulated feeds; needs no network')
    .option('--as-of <date>', 'use only what was known on this date (YYYY-MM-DD), and take it as today', parse.parseDay)
    .option('--only <list>', 'publish only these sources and regions, as in rki,jhu/fr', parse.parseSelectors)
    .option('--out <dir>', 'where to write; must be new, empty or an earlier output', parse.parsePath, 'dist')
    .option('--cache <dir>', 'where to keep downloads, results and charts', parse.parsePath, '.cache/spreadwatch')
    .option('--archive <dir>', 'where to keep what each source said and what we said, for good', parse.parsePath)
    .option('--config <file>', 'the settings (default: spreadwatch.yaml, if there is one)', parse.parsePath)
    .option('--site <url>', "the site's public address, for RSS, the sitemap and citations", parse.parseSiteUrl)
    .option('--base <path>', 'the path under which the site is served (default: that of --site)', parse.parseBase)
    .option('--workers <n>', 'how many threads to compute with', parse.parseWorkers, workers)
    .option('--accept-shrink', 'accept at once what holds less history than the last good copy');
}

pipelineCommand('serve', 'build, then serve the site on this computer and print its address')
  .option('--port <n>', 'the port to serve on (default: 4321, or any free one)', parse.parsePort)
  .action(async (options) => (await import('./serve.ts')).serve(options));

pipelineCommand('build', 'download, estimate and write the whole site').action(async (options: parse.Options) =>
  (await import('./build.ts')).run(options, 'site'),
);

pipelineCommand('analyse', 'download, estimate and write JSON and CSV only').action(async (options: parse.Options) =>
  (await import('./build.ts')).run(options, 'data'),
);

program
  .command('check')
  .description('show how files of your own are understood, and print settings to paste')
  .argument('<files...>', 'CSV files or .xlsx workbooks, as for --input')
  .option('--config <file>', 'the settings (default: spreadwatch.yaml, if there is one)', parse.parsePath)
  .option('--source <id>', 'read them with the settings of this one of your sources')
  .action(async (files, options) => (await import('./check.ts')).check(files, options));

const archive = program
  .command('archive')
  .description('add past deliveries to the archive, for a nowcast to learn from');

function archiveCommand(name: string, summary: string): Command {
  return archive
    .command(name)
    .description(summary)
    .requiredOption('--archive <dir>', 'the archive; it is made if need be', parse.parsePath)
    .option('--config <file>', 'the settings (default: spreadwatch.yaml, if there is one)', parse.parsePath);
}

archiveCommand('fill', "download the publishers' past deliveries, newest first; run it again to go on")
  .option(
    '--since <date>',
    `the first day to ask for (default: ${parse.DAYS_FILLED} days before --until)`,
    parse.parseDay,
  )
  .option('--until <date>', 'the last day to ask for (default: yesterday)', parse.parseDay)
  .option('--minutes <n>', `stop after this long (default: ${parse.MINUTES_TO_FILL})`, parse.parseMinutes)
  .option('--only <list>', 'only these sources, as in rki,rki-rsv', parse.parseSelectors)
  .option('--accept-shrink', 'accept deliveries that hold less history than the one before')
  .action(async (options) => (await import('./archive.ts')).fill(options));

archiveCommand('import', 'add the deliveries in a file that has an as_of column')
  .argument('<file>', 'own data with an as_of column', parse.parsePath)
  .requiredOption('--source <id>', 'the source that they are from, as in rki or custom')
  .action(async (file, options) => (await import('./archive.ts')).importFile(file, options));

program
  .command('backtest')
  .description('replay past nights, each on its own data, and print how right they were')
  .addOption(
    new Option('--input <file>', 'own data with an as_of column (repeatable)')
      .argParser((file, files: string[] = []) => [...files, parse.parsePath(file)])
      .conflicts('archive'),
  )
  .option('--archive <dir>', 'replay the deliveries in this archive; it is only read', parse.parsePath)
  .option('--from <date>', 'the first night (default: the first delivery)', parse.parseDay)
  .option('--to <date>', 'the last night (default: the last delivery)', parse.parseDay)
  .option('--only <list>', 'score only these sources and regions, as in rki/de', parse.parseSelectors)
  .option('--config <file>', 'the settings (default: spreadwatch.yaml, if there is one)', parse.parsePath)
  .action(async (options) => (await import('./backtest/command.ts')).backtest(options));

program
  .command('hub')
  .description("write one round's forecasts and the model's metadata into a checkout of a forecast hub; sends nothing")
  .argument('<hub>', "the hub's folder, which holds hub-config", parse.parsePath)
  .requiredOption('--from <dir>', 'the output of build or analyse', parse.parsePath)
  .requiredOption('--source <id>', 'whose forecasts to take, as in cdc-influenza')
  .requiredOption('--team <name>', "your team's short name at the hub", parse.parseHubName)
  .option('--model <name>', "the model's short name", parse.parseHubName, 'spreadwatch')
  .option('--target <name>', "the hub's target (default: the one that names the source's disease and count)")
  .action(async (folder, options) => (await import('./hub/command.ts')).hub(folder, options));

program
  .command('init')
  .description('write commented settings, the content folder and a nightly workflow for a site of your own')
  .argument('[dir]', 'the folder to set up; no file in it is overwritten', parse.parsePath, '.')
  .action(async (dir) => (await import('./init.ts')).init(dir));

/** Runs the command that `args` name, prints its error if it has one, and gives the exit code. */
export async function runCommandLine(args: string[]): Promise<number> {
  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    // Commander has printed the help, or what is wrong with the command line.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const explanation = explainFailure(error);
    console.error(asLogText(`error: ${explanation}`));
    const outcome = FAILURES[program.args[0]] ?? 'The build failed, and the published site stands as it was.';
    writeJobSummary([outcome], [explanation], 'error');
    return error instanceof UserError ? error.exitCode : 1;
  }
}
