import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { RawClient, request, until } from '../connector/raw-client.js';
import { classes, onEachConnector, servlet, useApp } from '../support.js';

const sha = (bytes) => createHash('sha1').update(bytes).digest('hex');
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const STREAMS = 'static streamsRequestBody = true;';
const APP = classes(
  `import { createHash } from 'node:crypto';
   const sha = (bytes) => createHash('sha1').update(bytes).digest('hex');` +
    servlet('/whole', 'doPost(req, res) { res.getWriter().print(sha(req.getInputStream().readAllBytes())); }') +
    servlet('/parameter', `service(req, res) { req.getCookies(); res.getWriter().print(req.getParameter('a')); }`) +
    servlet(
      '/legacy',
      `doPost(req, res) { req.setCharacterEncoding(req.getHeader('x-charset')); res.getWriter().print(req.getParameter('a')); }`,
    ) +
    servlet(
      '/stream',
      `${STREAMS} async doPost(req, res) {
      const hash = createHash('sha1');
      for await (const chunk of req.getInputStream()) { hash.update(chunk); await sleep(0); }
      res.getWriter().print(hash.digest('hex'));
    }`,
    ) +
    servlet(
      '/echo',
      `${STREAMS} doPost(req, res) {
      const [context, input, out] = [req.startAsync(), req.getInputStream(), res.getOutputStream()];
      input.setReadListener({
        onDataAvailable() { while (input.isReady()) out.write(input.read()); out.flush(); },
        onAllDataRead() { context.complete(); },
        onError(error) { req.getServletContext().log('onError ' + error.getMessage()); },
      });
    }`,
    ) +
    servlet('/impatient', `${STREAMS} doPost(req) { req.getInputStream().read(); }`) +
    servlet(
      '/upload',
      `doPost(req, res) {
      req.setCharacterEncoding('UTF-8');
      req.getPart('file')?.write(req.getServletContext().getRealPath('/WEB-INF/saved'));
      const parts = req.getParts().map((part) => [part.getName(), part.getSubmittedFileName(), sha(part.getInputStream().readAllBytes())]);
      res.getWriter().print(JSON.stringify({ parts, note: req.getParameter('note') }));
    }`,
      '@api.MultipartConfig({ maxFileSize: 4_000_000 })',
    ),
);

onEachConnector('request bodies', (connector) => {
  const app = useApp(APP, { connector });
  const post = (path, body, headers) => app.fetch(path, { method: 'POST', body, headers });
  const large = randomBytes(3_000_000);

  for (const path of ['/whole', '/stream']) {
    it(`gives ${path} every byte of a body too large for memory`, async () => {
      expect(await (await post(path, large)).text()).to.equal(sha(large));
    });
  }

  for (const [charset, encoded, text] of [
    ['Cp1252', '%80', '€'],
    ['SJIS', '%93%FA', '日'],
    ['8859_2', '%B1', 'ą'],
    ['GBK', '%D6%D0', '中'],
    ['KOI8-R', '%D6', 'ж'],
  ]) {
    it(`decodes a form in ${charset}`, async () => {
      expect(await (await post('/legacy', `a=${encoded}`, { ...FORM, 'x-charset': charset })).text()).to.equal(text);
    });
  }

  it('calls a ReadListener as the body arrives', async () => {
    const client = (await RawClient.open(app.port)).send(`${request('POST /echo', 'Content-Length: 6')}one`);
    await until(() => client.received.includes('one'));
    expect((await client.send('two').response()).body).to.equal('onetwo');
    client.socket.destroy();
  });

  it('tells a ReadListener of a client that leaves', async () => {
    const client = (await RawClient.open(app.port)).send(`${request('POST /echo', 'Content-Length: 6')}one`);
    await until(() => client.received.includes('one'));
    client.socket.destroy();
    await until(() => app.log().includes('onError The client has closed'));
    expect(app.logs.filter(({ level }) => level === 'error')).to.eql([]);
  });

  it('says how to read a body that is still arriving', async () => {
    const client = (await RawClient.open(app.port)).send(request('POST /impatient', 'Content-Length: 6'));
    expect((await client.response()).status).to.equal(500);
    expect(app.log()).to.include('Read it with "for await"');
    client.socket.destroy();
  });

  it('splits a large upload, with names and fields in UTF-8', async () => {
    const form = new FormData();
    form.append('file', new Blob([large]), 'résumé.bin');
    form.append('note', 'żółć');
    const parts = [
      ['file', 'résumé.bin', sha(large)],
      ['note', null, sha('żółć')],
    ];
    expect(await (await post('/upload', form)).json()).to.eql({ parts, note: 'żółć' });
    expect(sha(readFileSync(join(app.dir, 'WEB-INF/saved')))).to.equal(sha(large));
  });

  it('answers 400 to an upload that is cut short or has no boundary', async () => {
    const body = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\nunfinished';
    for (const type of ['multipart/form-data; boundary=b', 'multipart/form-data']) {
      expect((await post('/upload', body, { 'content-type': type })).status, type).to.equal(400);
    }
  });
});

onEachConnector('limits on requests', (connector) => {
  const limits = {
    maxBodySize: 3_000_000,
    maxSpoolSize: 1_500_000,
    maxFormSize: 100,
    maxParameters: 3,
    maxCookies: 2,
    maxParts: 2,
    bodyTimeout: 1,
  };
  const app = useApp(APP, { connector, limits });
  const form = (body) =>
    `${request('POST /parameter', `Content-Type: ${FORM['content-type']}`, `Content-Length: ${body.length}`)}${body}`;
  const chunked = (path, size) =>
    `${request(`POST ${path}`, 'Transfer-Encoding: chunked')}${size.toString(16)}\r\n${'x'.repeat(size)}\r\n0\r\n\r\n`;
  const parts = `${'--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n'.repeat(3)}--b--\r\n`;

  for (const [what, sent, status, flag] of [
    ['a declared body, before it comes', request('POST /whole', 'Content-Length: 3000001'), 413, '--max-body-size'],
    [
      'a declared body for a streaming servlet',
      request('POST /stream', 'Content-Length: 3000001'),
      413,
      '--max-body-size',
    ],
    ['a chunked body for a streaming servlet', chunked('/stream', 3_000_001), 413, '--max-body-size'],
    ['temporary files', chunked('/whole', 2_000_000), 503, '--max-spool-size'],
    ['a form', form(`a=${'x'.repeat(99)}`), 413, '--max-form-size'],
    ['parameters', form('a=1&a=2&a=3&a=4'), 400, '--max-parameters'],
    ['cookies', request('GET /parameter', 'Cookie: a=1; b=2; c=3'), 400, '--max-cookies'],
    [
      'parts',
      request('POST /upload', 'Content-Type: multipart/form-data; boundary=b', `Content-Length: ${parts.length}`) +
        parts,
      413,
      '--max-parts',
    ],
    ['a stalled body', `${request('POST /whole', 'Content-Length: 10')}abc`, 408, '--body-timeout'],
    [
      'a stalled body for a streaming servlet',
      `${request('POST /stream', 'Content-Length: 10')}abc`,
      408,
      '--body-timeout',
    ],
  ]) {
    it(`answers ${status} past the limit on ${what}, and logs the setting`, async () => {
      app.logs.length = 0;
      const client = (await RawClient.open(app.port)).send(sent);
      expect((await client.response()).status).to.equal(status);
      client.socket.destroy();
      expect(app.log()).to.include(flag).and.to.match(/^warn/);
    });
  }

  it('takes what is just within them, and has its temporary space back', async () => {
    expect(await app.text('/parameter?a=1&b&c', { headers: { cookie: 'a=1; b=2' } })).to.equal('1');
    const body = randomBytes(1_500_000);
    for (let i = 0; i < 2; i++) expect(await app.text('/whole', { method: 'POST', body })).to.equal(sha(body));
  });
});
