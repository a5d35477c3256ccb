/** Ports an application in a thread of its own, so that the server does not keep the translator in memory. */
import { parentPort, workerData } from 'node:worker_threads';
import { portForRun, type RunPort } from '@nodelet/port/internal/for-run';
import { formatCause, formatNotes } from '@nodelet/port/internal/report';
import type { Ported } from './source.js';

/** For each cause. */
const PLACES_LOGGED = 5;

const { problems, causes, notes } = await portForRun(workerData as RunPort);
const warnings = [
  ...causes.map((cause) => `Not translated: ${formatCause(cause, PLACES_LOGGED)}`),
  ...formatNotes(notes, PLACES_LOGGED),
];
parentPort!.postMessage({ problems: [...problems, ...notes], warnings } satisfies Ported);
