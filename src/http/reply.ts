import type { Request, Response } from 'express';
import type { Answer, Shape } from '../present/index.js';
import type { Progress } from '../sift/index.js';
import { notesOf } from './observe.js';
import { toProblem } from './problem.js';

const NDJSON = 'application/x-ndjson';
const HEARTBEAT_MS = 5000;

const MEDIA: Record<Shape, { type: string; fileName?: string }> = {
  list: { type: 'application/json' },
  report: { type: 'application/json' },
  csv: { type: 'text/csv', fileName: 'phone-numbers.csv' },
  vcard: { type: 'text/vcard', fileName: 'phone-numbers.vcf' },
};

export type View = 'parse' | 'report';
export type Work = (onProgress: (progress: Progress) => void) => Promise<Answer>;

export function negotiate(view: View, request: Request): { shape: Shape; streams: boolean } {
  if (view === 'parse') return { shape: 'list', streams: false };
  const type = request.accepts([MEDIA.report.type, NDJSON, MEDIA.csv.type, MEDIA.vcard.type]);
  const shape = type === MEDIA.csv.type ? 'csv' : type === MEDIA.vcard.type ? 'vcard' : 'report';
  return { shape, streams: type === NDJSON };
}

export function sendAnswer(response: Response, shape: Shape, { body, warnings, errors }: Answer): void {
  const { type, fileName } = MEDIA[shape];
  response.setHeader('Content-Type', `${type}; charset=utf-8`);
  response.setHeader('Cache-Control', 'no-store');
  if (fileName) response.setHeader('Content-Disposition', `attachment; filename="${fileName}"`);
  const skipped = warnings.length + errors.length;
  if (skipped > 0) response.setHeader('Phonesift-Warnings', skipped);
  response.end(body);
}

/** A line a step, then the report or the problem. The heartbeat keeps routers from closing a quiet connection. */
export async function streamAnswer(response: Response, work: Work): Promise<void> {
  const writeLine = (line: object): boolean => response.write(`${JSON.stringify(line)}\n`);
  const beat = (): boolean => writeLine({ type: 'heartbeat' });
  // X-Accel-Buffering stops nginx from holding the lines back.
  response.writeHead(200, { 'Content-Type': NDJSON, 'Cache-Control': 'no-store', 'X-Accel-Buffering': 'no' });
  beat();
  const heartbeat = setInterval(beat, HEARTBEAT_MS);
  try {
    const { body } = await work((progress) => writeLine({ type: 'progress', ...progress }));
    for (const part of ['{"type":"report","report":', body, '}\n']) response.write(part);
  } catch (error) {
    writeLine({ type: 'problem', problem: toProblem(error, notesOf(response)) });
  } finally {
    clearInterval(heartbeat);
    response.end();
  }
}
