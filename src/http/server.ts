import type { Express } from 'express';
import { once } from 'node:events';
import { createServer, IncomingMessage, ServerResponse, type Server, type ServerOptions } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Config } from '../settings/config.js';
import { SiftError } from '../errors.js';
import { createService } from './app.js';
import { toProblem } from './problem.js';

/** Above the 90 s for which Heroku's router reuses a connection, so that we never close one under it. */
const KEEP_ALIVE_MS = 95_000;
const HEADERS_TIMEOUT_MS = 30_000;
const IDLE_SWEEP_MS = 250;

/** Serves until SIGTERM or SIGINT, then lets the requests in flight finish. */
export async function serve(config: Config): Promise<void> {
  const { app, pool, ocr, logger } = createService(config);
  const engine = await ocr;
  const timeouts = {
    headersTimeout: HEADERS_TIMEOUT_MS,
    requestTimeout: HEADERS_TIMEOUT_MS + config.timeoutsMs.upload,
  };
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, ...timeouts, ...classesFor(app) }, app);
  server.on('clientError', refuseUnparsable);
  // The handlers stay, because Heroku may signal more than once.
  const signalled = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  await once(server.listen(config.port, config.host), 'listening');
  const { port } = server.address() as AddressInfo;
  logger.info({ port, workers: config.workers, ocr: engine }, `listening on port ${port}`);

  await signalled;
  logger.info('finishing the requests in flight');
  await drain(server);
  await pool.destroy();
}

/** Express swaps each request's and response's prototype, which halves their speed. Born with it, they need no swap. */
function classesFor(app: Express): ServerOptions {
  class Request extends IncomingMessage {}
  class Response<Incoming extends IncomingMessage> extends ServerResponse<Incoming> {}
  app.request = Object.setPrototypeOf(Request.prototype, app.request) as Express['request'];
  app.response = Object.setPrototypeOf(Response.prototype, app.response) as Express['response'];
  return { IncomingMessage: Request, ServerResponse: Response };
}

async function drain(server: Server): Promise<void> {
  server.prependListener('request', (_request, response) => response.setHeader('Connection', 'close'));
  // `close` ends only the connections that are idle at that moment.
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
}

/** Requests that never reach Express still get a problem that names the cause. */
function refuseUnparsable({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  const problem = toProblem(explainUnparsable(code));
  const body = JSON.stringify(problem);
  const head = [
    `HTTP/1.1 ${problem.status} ${problem.title}`,
    'Content-Type: application/problem+json',
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  if (socket.writable) socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
  else socket.destroy();
}

function explainUnparsable(code: string | undefined): SiftError {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT')
    return new SiftError('upload_timeout', 'The request came too slowly. Send it again.');
  if (code === 'HPE_HEADER_OVERFLOW') {
    return new SiftError('too_large', 'The address and headers are over the limit of 16 KB. POST a long text instead.');
  }
  return new SiftError(
    'bad_request',
    'The request is not valid HTTP. Percent-encode spaces and non-ASCII text in the address.',
  );
}
