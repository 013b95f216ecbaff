/** Runs in a child. It notes all that code could change in the process, so that two moments can be compared. */
const asyncHooks = require('node:async_hooks');
const { Console } = require('node:console');
const { EventEmitter } = require('node:events');
const { Socket } = require('node:net');
const { Writable } = require('node:stream');

// Node makes these changes itself, when the module or the global is first used.
require('node:worker_threads');
new TextDecoder();

const enabledHooks = new Set();
const hookPrototype = Object.getPrototypeOf(asyncHooks.createHook({}));
for (const [name, note] of [
  ['enable', 'add'],
  ['disable', 'delete'],
]) {
  const original = hookPrototype[name];
  hookPrototype[name] = function () {
    enabledHooks[note](this);
    return original.call(this);
  };
}

const STREAMS = { stdout: process.stdout, stderr: process.stderr };
const OBJECTS = {
  console,
  process,
  globalThis,
  ...STREAMS,
  ...Object.fromEntries(
    [Object, Array, String, Function, Promise, Error, Console, EventEmitter, Writable, Socket].map((type) => [
      `${type.name}.prototype`,
      type.prototype,
    ]),
  ),
  Error,
};

function snapshot() {
  const facts = new Map([['async hooks', enabledHooks.size]]);
  for (const [name, object] of Object.entries(OBJECTS)) {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get } = Object.getOwnPropertyDescriptor(object, key);
      // The other fields of an emitter are its running state.
      if (!(object instanceof EventEmitter) || typeof (value ?? get) === 'function')
        facts.set(`${name} ${String(key)}`, value ?? get);
    }
  }
  for (const [name, emitter] of Object.entries({ process, ...STREAMS }))
    for (const event of emitter.eventNames()) facts.set(`${name}.on ${String(event)}`, emitter.listenerCount(event));
  // These two are accessors, which stay the same when they are set.
  facts.set('console _stdout value', console._stdout).set('console _stderr value', console._stderr);
  return facts.set('env', JSON.stringify([process.env, process.argv]));
}

/** Returns a function that lists what has changed since now. */
function watchChanges() {
  // The first look has Node load its lazy globals, some of which add more.
  snapshot();
  const before = snapshot();
  return () => {
    const after = snapshot();
    return [...new Set([...before.keys(), ...after.keys()])].filter(
      (key) => !Object.is(before.get(key), after.get(key)),
    );
  };
}

module.exports = { watchChanges };
