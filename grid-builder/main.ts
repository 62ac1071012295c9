#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isInputError } from '../src/credit/input-error';
import { explainFileError } from './io/files';
import { createProgram } from './cli/program';
import { printError } from './cli/terminal';

const BAD_INPUT = 2;

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
      return;
    }
    const explained = explainFileError(error);
    if (!isInputError(explained)) throw error;
    printError(explained.message);
    process.exitCode = BAD_INPUT;
  });
