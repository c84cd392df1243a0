#!/usr/bin/env node
import { runCommandLine } from './commands/command-line.ts';
import { optimiseLess } from './io/optimise-less.ts';

optimiseLess();

// A reader that has seen enough, such as `head`, must not end a build halfway.
process.stdout.on('error', () => {});

const exitCode = await runCommandLine(process.argv.slice(2));
// After a success, `serve` goes on serving.
if (exitCode !== 0) process.exit(exitCode);
