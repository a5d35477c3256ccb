// Records what a JDK 17 gives: node packages/java/test/jvm/record.js [topic…]
import { writeFileSync } from 'node:fs';
import { casesOf, recordingOf, runOnJvm, topics } from './harness.js';

for (const topic of process.argv.length > 2 ? process.argv.slice(2) : topics) {
  const results = runOnJvm(casesOf(topic));
  writeFileSync(recordingOf(topic), results.map((result) => `${result}|\n`).join(''));
  console.log(`${topic}: ${results.length} cases`);
}
