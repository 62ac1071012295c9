/** Output that cannot be written must not pass for a result. */
import { fstatSync, writeFileSync } from 'node:fs';
import { isInputError } from '../../src/credit/input-error';
import { explainErrorAt } from '../io/files';
import { printError } from './terminal';

/** Calls `fail` if standard output or standard error loses anything. */
export function watchOutput(fail: () => void): void {
  for (const stream of [process.stdout, process.stderr]) {
    if (fstatSync(stream.fd).isFile()) writeInFull(stream);
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may close the pipe early.
      if (error.code === 'EPIPE') return;
      if (stream === process.stdout) printError(describe(error));
      fail();
    });
  }
}

function describe(error: Error): string {
  const subject = 'the output is incomplete';
  const explained = explainErrorAt(subject, error);
  return isInputError(explained) ? explained.message : `${subject}: ${error.message}.`;
}

/** When a disk fills in the middle of a write, Node's own stream drops the rest without an error. */
function writeInFull(stream: NodeJS.WriteStream & { fd: number }): void {
  stream._write = (chunk: Buffer, _encoding, done): void => {
    try {
      writeFileSync(stream.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}
