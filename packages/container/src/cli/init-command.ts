import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeProjectFiles } from '@nodelet/port/internal/project-files';

const TEMPLATE = fileURLToPath(new URL('../../resources/new-application', import.meta.url));

export function initCommand(directory: string): void {
  const isTaken =
    existsSync(directory) &&
    (!statSync(directory).isDirectory() || readdirSync(directory).some((name) => !name.startsWith('.')));
  if (isTaken) throw new Error(`${directory} is not empty. Give a new or empty folder.`);
  cpSync(TEMPLATE, directory, { recursive: true });
  writeProjectFiles(directory, { origin: 'written' });
  process.stdout.write(`Made an application in ${directory}. Start it with: nodelet run ${directory} --dev\n`);
}
