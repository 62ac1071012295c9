/** Runs all of a suite's commands in one process of the compiled command line. */
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

export interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const STOP = null;

/** Call while the suite loads. The process starts with the first command, and ends with the suite. */
export function useWarmCli(main: string): (args: string[], cwd: string) => Run {
  let relay: ReturnType<typeof startRelay> | undefined;
  afterAll(() => relay?.stop());
  return (args, cwd) => (relay ??= startRelay(main)).ask({ args, cwd });
}

function startRelay(main: string) {
  const { port1: ours, port2: port } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(join(__dirname, 'relay.js'), {
    workerData: { main, port, replied },
    transferList: [port],
  });
  // A suite that fails to load never stops it.
  thread.unref();

  function ask(message: object | typeof STOP): Run {
    Atomics.store(replied, 0, 0);
    ours.postMessage(message);
    Atomics.wait(replied, 0, 0);
    return receiveMessageOnPort(ours)!.message;
  }
  return { ask, stop: () => (ask(STOP), thread.terminate()) };
}
