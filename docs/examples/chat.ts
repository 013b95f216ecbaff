/** The output of a chat client: `node chat.mjs "a question"`. A local mock stands in for the language model. */
import { once } from 'node:events';
import { createServer, get, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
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

console.log('%s %s\n', ansi('>').color('accent'), ansi(process.argv[2] ?? 'How do I read a file?').bold);
const status = createStatus();
status.update('thinking');
const [response] = await once(get(`http://127.0.0.1:${(mock.address() as AddressInfo).port}`), 'response');
status.clear();

await pipeline(response, createMarkdownStream());
mock.close();
