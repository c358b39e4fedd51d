import { unescape } from 'node:querystring';
import { fetch, type Agent, type Response } from 'undici';
import { SiftError } from '../errors.js';
import { limitError, type Limits } from '../settings/limits.js';
import type { Source } from '../read/source.js';
import { createGuardedAgent } from './guard.js';

const MAX_REDIRECTS = 5;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const HEADERS = { 'user-agent': 'phonesift', accept: 'text/html, */*;q=0.8' };

export interface DownloadOptions {
  allowedHosts: string[];
  limits: Limits;
  timeoutMs: number;
  signal: AbortSignal;
  /** Told of each piece as it arrives. It may throw to stop the download. */
  onBytes: (count: number) => void;
}

export async function download(address: string, options: DownloadOptions): Promise<Source> {
  const url = toHttpUrl(address);
  if (!url) {
    throw new SiftError(
      'invalid_option',
      'url must be a full http:// or https:// address, with no user name or password.',
    );
  }
  const agent = createGuardedAgent(options.allowedHosts);
  const timeout = AbortSignal.timeout(options.timeoutMs);
  try {
    const response = await follow(url, agent, AbortSignal.any([options.signal, timeout]));
    const contentType = response.headers.get('content-type') ?? undefined;
    return { name: nameOf(new URL(response.url)), bytes: await readBody(response, options), contentType };
  } catch (error) {
    options.signal.throwIfAborted();
    throw timeout.aborted ? tooSlow(url, options.timeoutMs) : explain(error, url);
  } finally {
    await agent.destroy();
  }
}

function toHttpUrl(address: string, base?: URL): URL | undefined {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

async function follow(url: URL, dispatcher: Agent, signal: AbortSignal, redirects = 0): Promise<Response> {
  const response = await fetch(url, { dispatcher, signal, headers: HEADERS, redirect: 'manual' });
  if (response.ok) return response;
  await response.body?.cancel();
  const location = response.headers.get('location');
  if (!location || !REDIRECT_STATUSES.includes(response.status)) throw failure(url, `answered ${response.status}`);
  if (redirects === MAX_REDIRECTS) throw failure(url, `redirected more than ${MAX_REDIRECTS} times`);
  const next = toHttpUrl(location, url);
  if (!next) throw failure(url, 'redirected to something that is not an http(s) address');
  return follow(next, dispatcher, signal, redirects + 1);
}

/** `fetch` has undone any compression by now, so the cap is on the real size. */
async function readBody({ body }: Response, { limits, onBytes }: DownloadOptions): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > limits.fileBytes) throw limitError('fileBytes', limits, 'The download');
    onBytes(chunk.length);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

function nameOf({ pathname, hostname }: URL): string {
  return unescape(pathname.slice(pathname.lastIndexOf('/') + 1)) || hostname;
}

/** `fetch` wraps the real reason in a TypeError. */
function explain(error: unknown, url: URL): SiftError {
  const reason = error instanceof TypeError ? error.cause : error;
  if (reason instanceof SiftError) return reason;
  const { code, message } = (reason ?? {}) as NodeJS.ErrnoException;
  return failure(url, `could not be read (${code ?? message ?? 'no answer'})`);
}

function failure({ host }: URL, what: string): SiftError {
  return new SiftError('download_failed', `${host} ${what}. Check the address, or upload the file instead.`);
}

function tooSlow({ host }: URL, timeoutMs: number): SiftError {
  const remedy = 'Upload the file instead, or raise DOWNLOAD_TIMEOUT_SECONDS.';
  return new SiftError('deadline_exceeded', `${host} did not finish sending within ${timeoutMs / 1000} s. ${remedy}`);
}
