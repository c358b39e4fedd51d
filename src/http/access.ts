import cors from 'cors';
import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import helmet from 'helmet';
import { createHash, timingSafeEqual } from 'node:crypto';
import type { Config } from '../settings/config.js';
import { SiftError } from '../errors.js';

const SELF = ["'self'"];
const NONE = ["'none'"];

export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: NONE,
        scriptSrc: SELF,
        styleSrc: SELF,
        connectSrc: SELF,
        imgSrc: [...SELF, 'data:', 'blob:'],
        formAction: SELF,
        baseUri: NONE,
        frameAncestors: NONE,
      },
    },
    xFrameOptions: { action: 'deny' },
  });
}

// Each guard below is a list of handlers, empty when its setting is off.

export function allowOrigins({ corsOrigins }: Config): RequestHandler[] {
  if (corsOrigins.length === 0) return [];
  const exposedHeaders = ['Phonesift-Warnings', 'Retry-After', 'X-Request-Id'];
  return [cors({ origin: corsOrigins.includes('*') ? '*' : corsOrigins, methods: ['GET', 'POST'], exposedHeaders })];
}

export function requireKey({ apiKeys }: Config): RequestHandler[] {
  if (apiKeys.length === 0) return [];
  // Digests have one length, so the comparison reveals neither a key's content nor its size.
  const digestOf = (key: string): Buffer => createHash('sha256').update(key).digest();
  const digests = apiKeys.map(digestOf);
  return [
    (request, _response, next) => {
      const given = digestOf(/^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '');
      if (digests.filter((digest) => timingSafeEqual(digest, given)).length > 0) return next();
      next(new SiftError('unauthorized', 'This server needs a valid API key. Send it as "Authorization: Bearer KEY".'));
    },
  ];
}

export function limitRate({ ratePerMinute }: Config): RequestHandler[] {
  if (ratePerMinute === 0) return [];
  const detail = `Over the limit of ${ratePerMinute} requests a minute. Wait for Retry-After, or raise RATE_LIMIT_PER_MINUTE.`;
  return [
    rateLimit({
      windowMs: 60_000,
      limit: ratePerMinute,
      standardHeaders: 'draft-7',
      legacyHeaders: false,
      // Its checks print to the console when a client sends X-Forwarded-For, which any client can do.
      validate: false,
      handler: (_request, _response, next) => next(new SiftError('rate_limited', detail)),
    }),
  ];
}
