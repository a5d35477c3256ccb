import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';

const MODIFIED = new Date('2020-01-02T03:04:05.500Z');
const latin1 = (text) => Buffer.from(text, 'latin1');

const parameters = (values) =>
  Object.entries(values)
    .map(
      ([name, value]) => `<init-param><param-name>${name}</param-name><param-value>${value}</param-value></init-param>`,
    )
    .join('');

export const servlet = (name, values, pattern = `/${name}/*`, type = 'org.apache.catalina.servlets.DefaultServlet') => `
  <servlet><servlet-name>${name}</servlet-name><servlet-class>${type}</servlet-class>${parameters(values)}</servlet>
  <servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>${pattern}</url-pattern></servlet-mapping>`;

export const filter = (name, type, values) => `
  <filter><filter-name>${name}</filter-name><filter-class>org.apache.catalina.filters.${type}Filter</filter-class>${parameters(values)}</filter>
  <filter-mapping><filter-name>${name}</filter-name><url-pattern>/${name}/*</url-pattern></filter-mapping>`;

export const webXml = (...parts) =>
  `<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">${parts.flat().join('')}</web-app>`;

const FILES = {
  'WEB-INF/web.xml': webXml(
    servlet('probe', {}, '*.do', 'Probe'),
    servlet('prefix', {}),
    servlet('list', { listings: true }),
    servlet('legacy', { fileEncoding: 'ISO-8859-1' }),
    servlet('packed', { precompressed: true }),
    servlet('custom', { precompressed: 'gzip=.gz,zstd=.zst' }),
    servlet('plain', { useAcceptRanges: false, allowPostAsGet: false }),
    servlet('strip', { useBomIfPresent: false }),
    servlet('keep', { useBomIfPresent: 'pass-through' }),
    filter('enc', 'SetCharacterEncoding', { encoding: 'Shift_JIS' }),
    filter('force', 'SetCharacterEncoding', { encoding: 'Shift_JIS', ignore: true }),
    filter('sec', 'HttpHeaderSecurity', {}),
    filter('from', 'HttpHeaderSecurity', {
      antiClickJackingOption: 'allow-from',
      antiClickJackingUri: 'https://a.test/',
      xssProtectionEnabled: true,
      blockContentTypeSniffingEnabled: false,
    }),
    filter('charset', 'AddDefaultCharset', {}),
    filter('koi', 'AddDefaultCharset', { encoding: 'koi8-r' }),
    filter('allow', 'RemoteAddr', { allow: String.raw`127\.\d+\.\d+\.\d+|::1` }),
    filter('part', 'RemoteAddr', { allow: '127' }),
    filter('deny', 'RemoteAddr', { allow: '.*', deny: '127.*', denyStatus: 404 }),
    filter('others', 'RemoteAddr', { deny: '10.*' }),
    filter('nobody', 'RemoteAddr', {}),
    filter('closed', 'Cors', {}),
    filter('any', 'Cors', { 'cors.allowed.origins': '*', 'cors.preflight.maxage': -1, 'cors.request.decorate': false }),
    filter('cors', 'Cors', {
      'cors.allowed.origins': 'https://a.test, http://b.test:81',
      'cors.allowed.methods': 'GET,POST,PUT,OPTIONS',
      'cors.allowed.headers': 'X-One, Content-Type',
      'cors.exposed.headers': 'X-Two,X-Three',
      'cors.support.credentials': true,
      'cors.preflight.maxage': 0,
    }),
    filter('exp', 'Expires', {
      'ExpiresByType text': 'access plus 10 minutes',
      'ExpiresByType text/css': 'A3600',
      'ExpiresByType text/xml;charset=utf-8': 'now 1 week 2 DAYS',
      'ExpiresByType image/gif': 'modification plus 5 hours',
      'ExpiresByType image/png': 'M60',
    }),
    filter('all', 'Expires', { ExpiresDefault: 'access plus 1 hour', ExpiresExcludedResponseStatusCodes: '302, 500' }),
    '<error-page><error-code>410</error-code><location>/WEB-INF/gone.html</location></error-page>',
    '<error-page><error-code>409</error-code><location>/absent.html</location></error-page>',
  ),
  'WEB-INF/gone.html': 'It has gone.',
  'empty.txt': '',
  'unknown.zzz': 'what',
  'UPPER.CSS': 'a{}',
  'pixel.png': latin1('\x89PNG'),
  'folder/b.txt': 'b',
  'data.json': '{}',
  'exp/old.gif': 'GIF',
  'list/b.txt': 'b',
  ...Object.fromEntries(
    ['', 'prefix/', 'legacy/', 'packed/', 'custom/', 'plain/', 'strip/', 'keep/', 'exp/', 'all/', 'charset/'].flatMap(
      (folder) =>
        Object.entries({
          'a.txt': '0123456789',
          'a.txt.gz': 'gzipped',
          'a.txt.br': 'brotli',
          'utf8.txt': 'caf\xe9',
          'latin1.txt': latin1('caf\xe9'),
          'bom.txt': '\ufeffcaf\xe9',
          'bom16.txt': Buffer.from('\ufeffcaf\xe9', 'utf16le'),
          'bom.bin': '\ufeffcaf\xe9',
        }).map(([name, content]) => [folder + name, content]),
    ),
  ),
};

/** Writes the application that both containers serve, less its one class. */
export function writeSite(folder) {
  for (const [path, content] of Object.entries(FILES)) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    utimesSync(file, MODIFIED, MODIFIED);
  }
  mkdirSync(join(folder, 'WEB-INF/classes'));
}

/** Plays a line such as `GET /a.txt ~ Range: bytes=0-1` against `/site`, and gives the answer as a line. */
export function play(url, line) {
  const [first, ...fields] = line.split(' ~ ');
  const [method, path] = first.split(' ');
  const headers = ['Host', 'site.test', ...fields.flatMap((field) => field.split(/: ?(.*)/, 2))];
  if (/^(POST|PUT|PATCH)$/.test(method)) headers.push('Content-Length', '0');
  return new Promise((resolve, reject) => {
    const options = { method, path: `/site${path}`, headers, agent: false };
    request(url, options, (res) => res.toArray().then((body) => resolve(describe(res, Buffer.concat(body))), reject))
      .on('error', reject)
      .end();
  });
}

/** Leaves out what is each container's own: its error page, its framing and its name. Times near now are relative. */
function describe({ statusCode, headersDistinct: headers, req }, bytes) {
  const body = bytes.toString('latin1');
  const isOwnPage = statusCode >= 400 && (body === '' || /^<!doctype html>/i.test(body));
  const ignored = ['date', 'server', 'uwebsockets', 'connection', 'keep-alive', 'transfer-encoding'];
  if (isOwnPage) ignored.push('content-type', 'content-language');
  if (isOwnPage || req.method !== 'HEAD') ignored.push('content-length');
  const fields = Object.keys(headers)
    .filter((name) => !ignored.includes(name))
    .sort();
  const minutes = (seconds) => `{${Math.round(seconds / 60) || 0} min}`;
  const text = [statusCode, ...fields.map((name) => `${name}: ${headers[name].join(' & ')}`), isOwnPage ? '' : body]
    .join(' ~ ')
    .replace(/\w{3}, \d\d \w{3} (?!2020)\d{4} [\d:]{8} GMT/g, (date) => minutes((Date.parse(date) - Date.now()) / 1000))
    .replace(/(?<=max-age=)-\d{8,}/, '{long ago}')
    .replace(/(?<=max-age=)-?\d{1,7}\b/g, minutes);
  const boundary = /boundary=(\S+)/.exec(text)?.[1];
  return boundary ? text.replaceAll(boundary, '{boundary}') : text;
}
