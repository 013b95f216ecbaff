/** Programs that start work and do not return its promise. Each calls `done` when that has ended. `PORT` is a server's. */
const KINDS = {
  'fs/promises': "require('fs/promises').writeFile(scratch, 'x'.repeat(1e6)).then(done)",
  'FileHandle.close': "require('fs/promises').open(process.execPath).then((file) => file.close()).then(done)",
  'a folder':
    "require('fs/promises').opendir('/').then((folder) => folder.read().then(() => folder.close())).then(done)",
  gzip: "require('zlib').gzip(Buffer.alloc(3e6), done)",
  'gzip that nobody reads': "require('zlib').createGzip().end(require('crypto').randomBytes(1e6)); done()",
  scrypt: "require('crypto').scrypt('a', 'b', 8, { N: 2048 }, done)",
  WebCrypto: "require('crypto').webcrypto.subtle.digest('SHA-512', Buffer.alloc(5e6)).then(done)",
  WebAssembly: "WebAssembly.compile(Buffer.from('0061736d01000000', 'hex')).then(WebAssembly.instantiate).then(done)",
  'synchronous crypto and zlib':
    "require('zlib').gzipSync(require('crypto').pbkdf2Sync('a', 'b', 1, 8, 'sha1')); done()",
  'a worker':
    "new (require('worker_threads').Worker)('setTimeout(() => {}, 5)', { eval: true, execArgv: [], env: {} }).on('exit', done)",
  'a Unix socket': `const server = require('net').createServer((socket) => setTimeout(() => socket.end('a'), 5).unref());
    server.listen(scratch + '.sock', () => require('net').connect(scratch + '.sock').resume().on('end', () => server.close(done)))`,
  exec: "require('child_process').exec('echo a', done)",
  'a child that inherits': "require('child_process').spawn('true', { stdio: 'inherit' }).on('exit', done)",
  'a child with no streams': "require('child_process').spawn('true', { stdio: 'ignore' }).on('exit', done)",
  'an unbound UDP socket': "require('dgram').createSocket('udp4'); done()",
  'a closed UDP socket':
    "const socket = require('dgram').createSocket('udp4'); socket.bind(0, '127.0.0.1', () => socket.close(done))",
  'a bound UDP socket':
    "const socket = require('dgram').createSocket('udp4').bind(0, '127.0.0.1'); setTimeout(() => socket.close(done), 20).unref()",
  "a file's blob": "return require('fs').openAsBlob('/etc/passwd').then((blob) => blob.text()).then(done)",
  'a lookup': "require('dns').lookup('localhost', done)",
  fetch: "fetch('http://127.0.0.1:' + process.env.PORT).then((response) => response.text()).then(done)",
  'http.get':
    "require('http').get('http://127.0.0.1:' + process.env.PORT, (response) => response.resume().on('end', done))",
  'a child with its streams': `require('child_process').spawn('sh', ['-c', 'cat; echo child'], { stdio: [process.stdin, process.stdout, process.stderr] }).on('close', done)`,
  'a synchronous child with its streams': `const { spawnSync, execSync } = require('child_process');
    const stdio = ['ignore', process.stdout, process.stderr];
    console.log(spawnSync('echo', ['a'], { stdio }).stdout, execSync('echo b', { stdio }), String(execSync('echo c')));
    console.log(String(spawnSync('cat', { stdio: [process.stdin, 'pipe', process.stderr] }).stdout));
    try { execSync('echo d; false', { stdio }); } catch { done(); }`,
  'a question with no answer': `return require('readline/promises').createInterface({ input: process.stdin }).question('?').then(done)`,
  'a second question with no answer': `const ask = () => new Promise((resolve) => require('readline').createInterface({ input: process.stdin }).question('?', resolve));
    return require('stream/consumers').text(process.stdin).then(ask).then(done)`,
  'a piece of input that never comes': "return require('events').once(process.stdin, 'data').then(done)",
  'a rejected main': "process.on('unhandledRejection', done); return Promise.reject(new Error('no'))",
};

/** The source of a function of `require` that runs one kind. */
const sourceOf = (kind) => `const done = () => { console.log('done'); process.exitCode = 3; };
  const scratch = process.env.SCRATCH;
  ${KINDS[kind]}`;

/** A server that answers late and compressed, and prints its port. */
const SERVER = `const body = require('zlib').gzipSync('a'.repeat(1e6));
  const server = require('http').createServer((_, response) => setTimeout(() => response.writeHead(200, { 'content-encoding': 'gzip' }).end(body), 5));
  server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;

/** A script that runs each kind `count` times, and as a real process, and prints the kinds whose results differ. */
const comparison = (testing, count) => `const { KINDS, SERVER, sourceOf } = require(${JSON.stringify(__filename)});
  const { run } = require(${JSON.stringify(testing)});
  const { spawn, spawnSync } = require('child_process');
  const server = spawn(process.execPath, ['-e', SERVER], { env: {} });
  server.stdout.once('data', async (port) => {
    // The server and this timer keep Node from ever finding nothing to do, as a test runner does.
    const timer = setInterval(() => {}, 1000);
    server.stdout.destroy();
    server.stderr.destroy();
    const env = { PATH: process.env.PATH, PORT: String(port).trim(), SCRATCH: require('path').resolve('scratch') };
    const wrong = [];
    for (const kind of Object.keys(KINDS)) {
      const real = spawnSync(process.execPath, ['-e', '(() => {' + sourceOf(kind) + '})()'], { env, encoding: 'utf8', input: '' });
      for (let turn = 0; turn < ${count}; turn++) {
        const { exitCode, stdout } = await run(() => new Function('require', sourceOf(kind))(require), { env });
        if (exitCode !== real.status || stdout.output !== real.stdout) wrong.push(kind);
      }
    }
    server.kill();
    clearInterval(timer);
    console.log(JSON.stringify(wrong));
  });`;

module.exports = { KINDS, SERVER, sourceOf, comparison };
