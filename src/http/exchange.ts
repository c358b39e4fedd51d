import type { Request, Response } from 'express';
import type { Spool } from '../queue/spool.js';
import type { Ticket } from '../queue/ticket.js';
import type { Config } from '../settings/config.js';

/** One API request, with its share of the queue and the memory for its input. */
export interface Exchange {
  request: Request;
  response: Response;
  config: Config;
  ticket: Ticket;
  spool: Spool;
}
