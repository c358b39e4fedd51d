import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const API = '/api/phonenumbers';

export interface Server {
  origin: string;
  pid: number;
  stop: () => Promise<unknown>;
}

export const startOurs = (env = {}): Promise<Server> => start('../dist/cli.js', env);
export const startBaseline = (): Promise<Server> => start('baseline-server.js', {});

async function start(script: string, settings: Record<string, string>): Promise<Server> {
  const PORT = String(await freePort());
  const env = { ...process.env, PORT, HOST: '127.0.0.1', LOG_LEVEL: 'warn', RATE_LIMIT_PER_MINUTE: '0', ...settings };
  const child = spawn(process.execPath, [fileURLToPath(new URL(script, import.meta.url)), 'serve'], {
    env,
    stdio: 'inherit',
  });
  const origin = `http://127.0.0.1:${PORT}`;
  while (!(await fetch(origin).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(`${script} did not start.`);
    await sleep(100);
  }
  return { origin, pid: child.pid!, stop: () => (child.kill(), once(child, 'exit')) };
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
