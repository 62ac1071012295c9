// A thread that talks to host.js, so that the test's own thread can simply wait for each result.
const { fork } = require('node:child_process');
const { workerData } = require('node:worker_threads');

const { main, port, replied } = workerData;
let host = null;

function reply(result) {
  port.postMessage(result);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
}

function startHost() {
  const child = fork(require.resolve('./host.js'), [main], { silent: true, execArgv: [] });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.on('message', reply);
  child.on('error', (error) => (stderr += error));
  // After a crash, the next command gets a new host.
  child.on('close', (status) => {
    host = null;
    reply({ status, stdout: '', stderr });
  });
  return child;
}

port.on('message', (command) => {
  if (command) (host ??= startHost()).send(command);
  else if (!host?.kill()) reply(null);
});
