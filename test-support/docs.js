import { readFileSync } from 'node:fs';

export const readDoc = (page) => readFileSync(new URL(`../docs/${page}`, import.meta.url), 'utf8');

/** The code blocks of one language in a page of `docs/`, in order. */
export function samplesOf(page, language) {
  return [...readDoc(page).matchAll(/^```(\w*).*\n([^]*?)^```/gm)]
    .filter(([, each]) => each === language)
    .map(([, , code]) => code);
}
