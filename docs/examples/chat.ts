/** A chat client: `node chat.mjs "a question"`, or with no argument a conversation. A local mock stands in for the language model. */
import { once } from 'node:events';
import { createServer, get, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createInterface, type Interface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import init, { ansi } from 'ttytint';
import { createMarkdownStream } from 'ttytint/markdown';
import { createStatus } from 'ttytint/status';

const ANSWER = `## Reading a file

Use \`readFile\`, which returns a **promise**:

\`\`\`js
const text = await readFile('notes.txt', 'utf8');
\`\`\`

1. Name an encoding, or you get a *Buffer*.
2. Use a stream for a large file.

| function | returns |
| --- | --- |
| readFile | a promise |
| readFileSync | the text |
`;

async function answer(_request: IncomingMessage, response: ServerResponse): Promise<void> {
  await setTimeout(100);
  for (const token of ANSWER.match(/.{1,4}/gs) ?? []) {
    response.write(token);
    await setTimeout(5);
  }
  response.end();
}

init();
const mock = createServer(answer).listen(0, '127.0.0.1');
await once(mock, 'listening');

/** With `readline`, the user can type the next question while this one is answered. */
async function ask(question: string, readline?: Interface): Promise<void> {
  const status = createStatus({ readline, spinner: true });
  status.update('thinking');
  const url = `http://127.0.0.1:${(mock.address() as AddressInfo).port}/?q=${encodeURIComponent(question)}`;
  const [response] = await once(get(url), 'response');
  status.clear();
  await pipeline(response, createMarkdownStream({ readline, prefix: ansi('● ').color('accent'), breaks: true }));
}

if (process.argv[2] === undefined && process.stdin.isTTY) {
  const readline = createInterface({ input: process.stdin, output: process.stdout });
  readline.prompt();
  for await (const question of readline) await ask(question, readline);
} else {
  const question = process.argv[2] ?? 'How do I read a file?';
  console.log('%s %s\n', ansi('>').color('accent'), ansi(question).bold);
  await ask(question);
}
mock.close();
