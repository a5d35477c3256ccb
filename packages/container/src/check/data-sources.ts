/** The databases that an application names. */
import { readFileSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { decodeText, locator } from '@nodelet/support/text-file';
import { environments } from '@nodelet/servlet-api/internal/environments';
import { substitute } from '../descriptor/variables.js';
import type { ApplicationLoader } from '../loader/application-loader.js';
import { filesBelow } from '../loader/class-files.js';
import type { WebAppModel } from '../model/web-app.js';

export interface CheckedDataSource {
  /** Below `java:comp/env`; null for a URL that is written in code or in a configuration file. */
  name: string | null;
  /** As it is written, and after any redirection. Neither has a password. Null if it has none. */
  url: string | null;
  redirectedTo: string | null;
  user: string | null;
  /** The class of the pool, and its size. */
  pool: string | null;
  maxConnections: number | null;
  hasDriver: boolean;
  file: string;
  line: number;
}

const SEARCHED = /\.(java|[cm]?[jt]s|jsp[xf]?|tag[xf]?|properties|xml|ya?ml|json|ini|conf|cfg)$|(^|[\\/])\.env$/;
const SKIPPED = /(^|\/)(META-INF\/context\.xml|pom\.xml|(test|target|build|nbproject)\/.*)$/;
const LARGEST = 1024 * 1024;
/** Each is a string, which stays, or a comment. */
const CODE = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|jdbc\\?:\S*)|\/\/.*|\/\*[^]*?\*\/|<%--[^]*?--%>|<!--[^]*?-->/g;
const SETTINGS = /()(?:^[ \t]*[#!].*|<!--[^]*?-->)/gm;
const URL_IN_TEXT = /\bjdbc\\?:(?!apache)[a-z][\w-]*\\?:(?:[^\s"'`<,]|,(?=[\w.-]+[:/,]))*/g;

function* urlsIn(root: string): Generator<{ url: string; file: string; line: number }> {
  for (const path of filesBelow(root)) {
    const file = relative(root, path).replaceAll(sep, '/');
    if (!SEARCHED.test(file) || SKIPPED.test(file) || statSync(path).size > LARGEST) continue;
    const whole = decodeText(readFileSync(path)).text;
    if (!whole.includes('jdbc')) continue;
    const comments = /\.(java|[cm]?[jt]s|jsp.?|tag.?)$/.test(file) ? CODE : SETTINGS;
    const text = whole.replace(comments, (found, kept?: string) => kept || found.replace(/[^\r\n]/g, ' '));
    const placeOf = locator(file, text);
    for (const { 0: found, index } of text.matchAll(URL_IN_TEXT)) {
      const url = found
        .replace(/\\(?=[:=#!])|\]\]>$/g, '')
        .replaceAll('&amp;', '&')
        .replace(/^([^{]*)\}+$/, '$1');
      const expanded = file.endsWith('web.xml') ? substitute(url, process.env, () => {}) : url;
      yield { url: expanded, file, line: placeOf(index).line };
    }
  }
}

/** Takes the passwords out of the init parameters of each servlet or filter that is given a JDBC URL. */
export async function hideDatabasePasswords({ servlets, filters }: WebAppModel): Promise<void> {
  for (const { initParams } of [...servlets, ...filters]) {
    if (![...initParams.values()].some((value) => value.startsWith('jdbc:'))) continue;
    const { withoutPassword } = await import('@nodelet/jdbc/internal/listing');
    for (const [name, value] of initParams)
      initParams.set(name, /pass|pwd?$/i.test(name) ? '***' : withoutPassword(value));
  }
}

/** @param written the folder that has the application as its owner wrote it */
export async function dataSourcesOf(
  loader: ApplicationLoader,
  model: WebAppModel,
  written: string,
): Promise<CheckedDataSource[]> {
  const urls = [...urlsIn(written)];
  if (urls.length + model.resources.length === 0) return [];
  const { describeSource, describeUrl } = await import('@nodelet/jdbc/internal/listing');
  const declared = model.resources.flatMap(({ name, at: { file, line } }) => {
    const described = describeSource(environments.get(loader.tag)?.get(name));
    return described ? [{ name, ...described, file, line }] : [];
  });
  return [...declared, ...urls.map(({ url, file, line }) => ({ name: null, ...describeUrl(url), file, line }))];
}
