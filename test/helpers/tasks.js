const { endingOf } = require('../../lib/core/output/ending.ts');
const { PROCESS } = require('../../lib/core/target/surroundings.ts');
const { createTasks } = require('../../lib/status/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');
const { screenOf } = require('./screen');
const { terminal } = require('./streams');

/** Calls the `exit` listeners that have been added since `before`, and ours, as the end of the process would. */
function exitSince(before) {
  const { earlyAtExit, lateAtExit } = endingOf(PROCESS);
  const isOurs = (listener) => listener === earlyAtExit.emit || listener === lateAtExit.emit;
  for (const listener of process.listeners('exit')) if (isOurs(listener) || !before.includes(listener)) listener();
}

/** Tasks on an emulated terminal with no colour. `screen` gives its rows. */
function tasksOn(size = {}) {
  const stream = createTerminal({ level: 0, ...size });
  return { tasks: createTasks({ stream }), stream, screen: () => stream.text().split('\n') };
}

/** For what depends on the environment or the process: tasks on a stream of their own, with a clock that stands still. `screen` reads all that has been sent. */
function useTasks(t, stream = terminal(), options = {}) {
  const clock = { now: 0 };
  const listeners = process.listeners('exit');
  t.intercept(performance, 'now', { value: () => clock.now });
  t.teardown(() => exitSince(listeners));
  let bytes = '';
  const sent = () => (bytes += stream.take());
  return {
    tasks: createTasks({ stream, frequency: 0, ...options }),
    stream,
    clock,
    sent,
    screen: () => screenOf(sent()),
    exit: () => exitSince(listeners),
  };
}

module.exports = { exitSince, tasksOn, useTasks };
