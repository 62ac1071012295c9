#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isInputError } from '../src/credit/input-error';
import { explainFileError } from './io/files';
import { createProgram } from './cli/program';
import { watchOutput } from './cli/watch-output';
import { printError } from './cli/terminal';

const BAD_INPUT = 2;

watchOutput(() => process.exit(BAD_INPUT));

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
