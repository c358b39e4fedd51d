// Two replicas behind nginx, one of which is stopped under load. Needs nginx on PATH.
import autocannon from 'autocannon';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { API, freePort, startOurs } from './servers.js';
import { contacts } from './texts.js';

const SECONDS = 8;

const replicas = await Promise.all([1, 2].map(() => startOurs({ WORKERS: '1', TRUST_PROXY: '1' })));
const port = await freePort();
const folder = mkdtempSync(join(tmpdir(), 'phonesift-nginx-'));
writeFileSync(
  join(folder, 'nginx.conf'),
  `daemon off; pid nginx.pid; error_log stderr crit; events {}
  http {
    access_log off; client_body_buffer_size 1m; client_body_temp_path .; proxy_temp_path .;
    upstream phonesift { ${replicas.map(({ origin }) => `server ${new URL(origin).host};`).join(' ')} keepalive 16; }
    server {
      listen 127.0.0.1:${port};
      keepalive_requests 1000000;
      location / {
        proxy_pass http://phonesift;
        proxy_http_version 1.1;
        proxy_set_header Connection "";
        proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
        proxy_next_upstream error timeout non_idempotent;
      }
    }
  }`,
);
const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
try {
  await once(nginx, 'spawn');
  await sleep(500);
  const url = `http://127.0.0.1:${port}${API}/parse`;
  const [gets, uploads] = await Promise.all([
    autocannon({ url: `${url}/text/416-555-0123`, connections: 8, duration: SECONDS }),
    autocannon({ url: `${url}/file`, method: 'POST', body: contacts(1000), connections: 8, duration: SECONDS }),
    sleep((SECONDS / 2) * 1000).then(() => replicas.pop()?.stop()),
  ]);
  for (const [name, result] of Object.entries({ gets, uploads })) {
    console.log(`${name}: ${result['2xx']} answered, ${result.non2xx + result.errors} lost`);
  }
} catch (error) {
  if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  console.log('Skipped: nginx is not on PATH.');
} finally {
  nginx.kill();
  await Promise.all(replicas.map(({ stop }) => stop()));
  rmSync(folder, { recursive: true });
}
