// Run beside an installed phonesift: uses every export as a program would.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createApp, findNumbers, findNumbersInFile } from 'phonesift';

const isLoaded = (pattern) => Object.keys(createRequire(import.meta.url).cache).some((path) => pattern.test(path));

assert.equal(findNumbers('Fax 020 7946 0958', { country: 'GB' })[0].e164, '+442079460958');
assert.ok(!isLoaded(/express|multer|pdf|tesseract|sharp|onnx/), 'findNumbers must load no server, PDF or OCR code');

const { numbers } = await findNumbersInFile(
  new globalThis.TextEncoder().encode('Name,Phone\nAna Silva,+44 20 7946 0958'),
);
assert.deepEqual([numbers[0].name, numbers[0].place], ['Ana Silva', 'London']);

const server = createApp({ DEFAULT_COUNTRY: 'GB' }).listen(0, '127.0.0.1');
await once(server, 'listening');
assert.ok(isLoaded(/express/));
const url = `http://127.0.0.1:${server.address().port}/api/phonenumbers/parse/file`;
const response = await globalThis.fetch(url, { method: 'POST', body: '020 7946 0958' });
assert.deepEqual(await response.json(), ['020 7946 0958']);
// The program must now end by itself, although workers are still idle.
server.close().closeAllConnections();
