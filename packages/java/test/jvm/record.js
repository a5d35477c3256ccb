// Records what a JDK 17 gives: node packages/java/test/jvm/record.js [folder or file in cases/]…
import { agrees, caseFiles, readCases, writeCases } from './case-files.js';
import { runOnJvm } from './harness.js';

function filesNamed(name) {
  const files = caseFiles.filter((file) => file.startsWith(name));
  if (files.length === 0) throw new Error(`No file in cases/ begins with "${name}".`);
  return files;
}

const files = process.argv.length > 2 ? process.argv.slice(2).flatMap(filesNamed) : caseFiles;
const casesByFile = new Map(files.map((file) => [file, readCases(file)]));
const cases = [...casesByFile.values()].flat();
let changed = 0;
for (const [index, result] of runOnJvm(cases.map(({ code }) => code)).entries()) {
  if (agrees(cases[index], result)) continue;
  cases[index].result = result;
  changed++;
}
for (const [file, itsCases] of casesByFile) writeCases(file, itsCases);
console.log(`${cases.length} cases, ${changed} with a new result`);
