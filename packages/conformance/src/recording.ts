import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Answer, forRecording } from './answer.js';
import type { CaseFile } from './cases.js';
import { RECORDED } from './layout.js';
import { play } from './runner.js';

const FORMAT = 1;

/** The answers to each case of a file, by title. */
export type Recording = Record<string, Answer[]>;

export function readRecording(name: string): Recording {
  const path = join(RECORDED, `${name}.json`);
  if (!existsSync(path)) return {};
  const { format, answers } = JSON.parse(readFileSync(path, 'utf8')) as { format: number; answers: Recording };
  if (format !== FORMAT) throw new Error(`${path} has format ${format}, not ${FORMAT}. Record it again.`);
  return answers;
}

export async function record(url: string, server: string, file: CaseFile): Promise<void> {
  const answers: Recording = {};
  for (const item of file.cases) answers[item.title] = (await play(url, item)).map(forRecording);
  writeFileSync(
    join(RECORDED, `${file.name}.json`),
    `${JSON.stringify({ format: FORMAT, server, answers }, null, 1)}\n`,
  );
}
