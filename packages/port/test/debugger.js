// Serves a project under the inspector protocol, sets breakpoints on Java lines as an IDE does, and prints the stops.
import { Session } from 'node:inspector';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serve } from '@nodelet/container';

const { project, urls, breakpoints } = JSON.parse(process.argv[2]);
const session = new Session();
const maps = new Map();
const stops = [];

/** A session in the same thread answers at once. */
function post(method, parameters) {
  let answer;
  session.post(method, parameters, (error, result) => (answer = error ?? result));
  if (answer instanceof Error) throw answer;
  return answer;
}

/** The first place in a script that comes from a line. */
function firstPlace(payload, script, { path, line }) {
  const [map, url] = [new SourceMap(payload), pathToFileURL(join(project, path)).href];
  for (const [lineNumber, text] of script.split('\n').slice(0, payload.mappings.split(';').length).entries()) {
    for (let columnNumber = 0; columnNumber < text.length; columnNumber++) {
      const { originalSource, originalLine, generatedLine } = map.findEntry(lineNumber, columnNumber);
      if (generatedLine === lineNumber && originalSource === url && originalLine === line - 1)
        return { lineNumber, columnNumber };
    }
  }
  return null;
}

session.connect();
session.on('Debugger.scriptParsed', ({ params: { scriptId, sourceMapURL } }) => {
  if (sourceMapURL?.startsWith('data:'))
    maps.set(scriptId, JSON.parse(Buffer.from(sourceMapURL.split(',')[1], 'base64')));
});
session.on('Debugger.paused', ({ params: { callFrames } }) => {
  const [{ location, scopeChain }] = callFrames;
  const variables = scopeChain
    .filter(({ type }) => type === 'local' || type === 'block')
    .flatMap(({ object }) => post('Runtime.getProperties', { objectId: object.objectId }).result)
    .map(({ name, value }) => [name, value?.value]);
  const { scriptId, lineNumber: line, columnNumber: column } = location;
  stops.push({ map: maps.get(scriptId), line, column, variables: Object.fromEntries(variables) });
  post('Debugger.resume');
});
post('Debugger.enable');

const server = await serve({ apps: project, port: 0, connector: 'node', log: () => {} });
const visit = async (url) => (await fetch(`http://127.0.0.1:${server.port}${url}`)).text();
for (const [index, url] of urls.entries()) {
  // The first request has the page compiled.
  await visit(url);
  const set = [...maps].flatMap(([scriptId, map]) => {
    const place = firstPlace(map, post('Debugger.getScriptSource', { scriptId }).scriptSource, breakpoints[index]);
    return place ? [post('Debugger.setBreakpoint', { location: { scriptId, ...place } })] : [];
  });
  await visit(url);
  for (const { breakpointId } of set) post('Debugger.removeBreakpoint', { breakpointId });
}
await server.close();
console.log(JSON.stringify(stops));
