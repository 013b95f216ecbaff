const fs = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { file } = require('../../lib/log/index.ts');
const { sink, withStandardStreams } = require('../helpers/streams');

function useFile(t, content = '') {
  const name = path.join(t.testdir({ logs: { 'app.log': content } }), 'logs/app.log');
  const clock = { now: 0 };
  t.intercept(performance, 'now', { value: () => clock.now });
  const err = sink();
  const log = file(path.relative('', name));
  const write = (entry) => withStandardStreams(sink(), err, () => log.write(entry));
  return { name, clock, err, log, write, read: (ending = '') => fs.readFileSync(name + ending, 'utf8') };
}

t.test('a path that has come to name another file or none is opened again', async (t) => {
  const { name, clock, log, write, read } = useFile(t);
  write('one\n');
  fs.renameSync(name, `${name}.1`);
  clock.now = 999;
  write('two\n');
  fs.renameSync(name, `${name}.2`);
  log.reopen();
  write('six\n');
  clock.now = 1999;
  write('ten\n');
  t.strictSame([read('.1'), read('.2'), read()], ['one\n', 'two\n', 'six\nten\n']);
  log.close();
  fs.rmSync(name);
  log.reopen();
  t.notOk(fs.existsSync(name));
});

t.test('while it cannot be opened again, the old file takes the entries', async (t) => {
  const { name, clock, err, write } = useFile(t);
  const moved = `${path.dirname(name)}.old`;
  fs.renameSync(path.dirname(name), moved);
  for (clock.now of [500, 501, 1000]) write('a\n');
  t.match(err.take(), /^Cannot reopen the log file [^\n]*ENOENT[^\n]*\n$/);
  t.equal(fs.readFileSync(`${moved}/app.log`, 'utf8'), 'a\na\na\n');
});

t.test('after a write that was cut short the next entry has its own line, and each outage is reported', async (t) => {
  const { err, write, read } = useFile(t, 'stum');
  const { writeSync } = fs;
  let room = 4;
  const limited = (fd, chunk) => {
    if (room === 0) throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
    const written = writeSync(fd, Buffer.from(chunk).subarray(0, room));
    room -= written;
    return written;
  };
  const { restore } = t.intercept(fs, 'writeSync', { value: limited });
  for (const entry of ['first\n', 'lost\n']) write(entry);
  room = 8;
  for (const entry of ['second\n', 'lost\n']) write(entry);
  room = 99;
  write('third\n');
  restore();
  t.strictSame([read(), err.take().match(/no space/g).length], ['stum\nfir\nsecond\nthird\n', 2]);
});

t.test('a file that cannot be read is still written', async (t) => {
  const { log, write, read } = useFile(t, 'a\n');
  const { restore } = t.intercept(fs, 'readSync', { value: () => JSON.parse('{') });
  log.reopen();
  restore();
  write('b\n');
  t.equal(read(), 'a\nb\n');
});
