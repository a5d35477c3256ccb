import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { API } from './layout.js';
import { SERVLET_API_JAR } from './tomcat-home.js';

/** By class, its public and protected members: `FIELD`, `method/2` (with two parameters), `new/1`, `static of/1`. */
export type Listing = Record<string, string[]>;

const FORMAT = 1;
const PATH = join(API, 'servlet-api.json');

function memberOf(line: string): string {
  let text = line;
  while (text.includes('<')) text = text.replace(/<[^<>]*>/g, '');
  const [, name = '', parameters] = /([\w.$]+)(?:\((.*)\).*)?;$/.exec(text) ?? [];
  const arity = parameters === undefined ? '' : `/${parameters === '' ? 0 : parameters.split(',').length}`;
  return `${text.includes(' static ') ? 'static ' : ''}${name.includes('.') ? 'new' : name}${arity}`;
}

export function parseJavap(output: string): Listing {
  const classes = output.matchAll(/^public .*?(?:class|interface) ([\w.$]+).*\{\r?\n([^}]*)\}/gm);
  return Object.fromEntries(
    [...classes].map(([, name, body]) => [name, [...new Set(body.match(/\S.*;/g)?.map(memberOf))].sort()]),
  );
}

export function listJar(): Listing {
  const entries = execFileSync('jar', ['tf', SERVLET_API_JAR], { encoding: 'utf8' });
  const names = entries.match(/^jakarta\/.*(?=\.class)/gm)?.map((name) => name.replaceAll('/', '.')) ?? [];
  return parseJavap(
    execFileSync('javap', ['-protected', '-cp', SERVLET_API_JAR, ...names.sort()], { encoding: 'utf8' }),
  );
}

export function readListing(): Listing {
  const { format, classes } = JSON.parse(readFileSync(PATH, 'utf8')) as { format: number; classes: Listing };
  if (format !== FORMAT) throw new Error(`${PATH} has format ${format}, not ${FORMAT}. Record it again.`);
  return classes;
}

export function recordListing(): void {
  writeFileSync(PATH, `${JSON.stringify({ format: FORMAT, classes: listJar() }, null, 1)}\n`);
}

/** The reason for each class, or `class#member`, that the API does not have. */
export function readOmissions(): Record<string, string> {
  return JSON.parse(readFileSync(join(API, 'left-out.json'), 'utf8')) as Record<string, string>;
}
