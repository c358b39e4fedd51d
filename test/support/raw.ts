import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { API } from './service.js';

/** A POST whose body the test sends by hand. */
export function openPost(origin, path, headers = {}) {
  const post = request(`${origin}${API}${path}`, { method: 'POST', headers, agent: false }).on('error', () => {});
  const response = once(post, 'response').then(([response]) => response);
  response.catch(() => {});
  post.flushHeaders();
  return Object.assign(post, { response, answer: () => response.then(json) });
}

/** A bare connection. `received` settles, with all that came, when the server closes it. */
export async function openSocket(origin) {
  const socket = connect(Number(new URL(origin).port), '127.0.0.1').on('error', () => {});
  let text = '';
  const received = new Promise((resolve) =>
    socket.on('data', (chunk) => (text += chunk)).on('close', () => resolve(text)),
  );
  await once(socket, 'connect');
  return Object.assign(socket, { received });
}

/** A site on a loopback port for the enclosing `describe`. */
export function useSite(listener) {
  const site = { host: '' };
  const server = createServer(listener);
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    site.host = `127.0.0.1:${server.address().port}`;
  });
  after(() => server.close().closeAllConnections());
  return site;
}

/** A multipart body with the boundary `x`, from pairs of a part's head and its content. */
export function formOf(...parts) {
  const pieces = parts.flatMap(([head, content]) => [`--x\r\n${head}\r\n\r\n`, content, '\r\n']);
  return Buffer.concat([...pieces, '--x--\r\n'].map((piece) => Buffer.from(piece)));
}
