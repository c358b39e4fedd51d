import { expect } from 'chai';
import express from 'express';
import supertest from 'supertest';
import { API, expectProblem, useService } from '../support/service.js';
import { spec } from '../support/spec.js';

describe('the service', () => {
  const service = useService();

  it('has exactly the operations of openapi.yaml', () => {
    const documented = Object.entries(spec.paths).flatMap(([path, { parameters: _, ...operations }]) =>
      Object.keys(operations).map((method) => `${method} ${path}`),
    );
    expect(service.routes.map(({ method, path }) => `${method} ${path}`)).to.have.members(documented);
  });

  it('serves the page, the reference and their assets, under a strict policy', async () => {
    await service
      .get('/')
      .expect(200, /<form[^>]*api\/phonenumbers/)
      .expect('Content-Security-Policy', /default-src 'none'/);
    await service.get('/openapi.yaml').expect(200, /^openapi: 3\.1/);
    const { text } = await service.get('/docs/').expect(200);
    for (const [, asset] of text.matchAll(/(?:src|href)="([^"]+)"/g)) {
      const url = new URL(asset, `${service.origin}/docs/`);
      expect(url.origin).to.equal(service.origin);
      expect((await fetch(url)).status, asset).to.equal(200);
    }
  });

  it('answers health, and metrics by route pattern', async () => {
    await service.get('/health').expect(200);
    await service.get(`${API}/parse/text/416-555-0123`);
    const { text } = await service.get('/metrics').expect(200);
    expect(text)
      .to.include(`_count{method="GET",route="${API}/parse/text/{text}",status="200"} 1`)
      .and.not.include('555-0123');
  });

  it('works when mounted under a path', async () => {
    const outer = supertest(express().use('/phones', service.app));
    await outer.get('/phones?x=/').expect(301).expect('Location', './phones/');
    await outer.get('/phones/docs').expect(301).expect('Location', './docs/');
    await outer.get(`/phones${API}/parse/text/4165550123`).expect(200, ['(416) 555-0123']);
  });

  it('tells an unknown route from a wrong method', async () => {
    await expectProblem(service.get('/nowhere'), 404, 'not_found', /\/docs\//);
    await expectProblem(service.get(`${API}/parse/file`).expect('Allow', 'POST'), 405, 'method_not_allowed', /POST/);
  });

  it('allows no other origin by default', async () => {
    const { headers } = await service.get('/health').set('Origin', 'https://app.example');
    expect(headers).not.to.have.property('access-control-allow-origin');
  });
});

describe('with API keys and CORS', () => {
  const service = useService({ API_KEYS: 'first, second', CORS_ORIGINS: 'https://app.example' });

  it('guards the API and the metrics, but not the page or health', async () => {
    for (const path of [`${API}/parse/text/x`, '/metrics']) {
      await expectProblem(service.get(path).expect('WWW-Authenticate', 'Bearer'), 401, 'unauthorized', /Bearer/);
      await service.get(path).auth('secon', { type: 'bearer' }).expect(401);
      await service.get(path).auth('second', { type: 'bearer' }).expect(200);
    }
    await service.post(`${API}/report/file`).expect(401);
    await service.get('/').expect(200);
    await service.get('/health').expect(200, /"keyRequired":true/);
  });

  it('answers the preflight of a listed origin only', async () => {
    const allowedTo = async (origin) => {
      const { headers } = await fetch(`${service.origin}${API}/parse/file`, { method: 'OPTIONS', headers: { origin } });
      return headers.get('access-control-allow-origin');
    };
    expect(await allowedTo('https://app.example')).to.equal('https://app.example');
    expect(await allowedTo('https://other.example')).to.equal(null);
  });
});

for (const [TRUST_PROXY, otherClientGets] of [
  ['', 429],
  ['1', 400],
]) {
  describe(`the rate limit with TRUST_PROXY=${TRUST_PROXY}`, () => {
    const service = useService({ RATE_LIMIT_PER_MINUTE: 2, TRUST_PROXY });
    const from = (addresses) => service.post(`${API}/parse/file`).set('X-Forwarded-For', addresses);

    it('counts each client, and leaves the text routes free', async () => {
      await from('127.0.0.2').expect(400);
      await from('127.0.0.2').expect(400);
      await expectProblem(
        from('127.0.0.9, 127.0.0.2').expect('Retry-After', /^\d+$/),
        429,
        'rate_limited',
        /RATE_LIMIT_PER_MINUTE/,
      );
      await from('127.0.0.3').expect(otherClientGets);
      await service.get(`${API}/parse/text/x`).expect(200);
    });
  });
}
