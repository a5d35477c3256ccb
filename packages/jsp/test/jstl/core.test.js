import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import fc from 'fast-check';
import { Loop, LoopStatus } from '../../dist/jstl/core/loop.js';
import { escapeXml } from '../../dist/jstl/core/values.js';
import { CORE, startApp, withApp } from '../pages.js';

describe('JSTL core', () => {
  const site = withApp({ 'WEB-INF/c.tld': '<taglib><uri>http://java.sun.com/jsp/jstl/core</uri></taglib>' });

  for (const uri of [
    'jakarta.tags.core',
    'http://xmlns.jcp.org/jsp/jstl/core',
    'http://java.sun.com/jstl/core',
    '/WEB-INF/c.tld',
  ]) {
    const page = site.page(
      `<%@ taglib prefix="c" uri="${uri}" %><c:choose><c:when test="true"><c:out value="<"/></c:when></c:choose>`,
    );
    it(`is known as ${uri}`, async () => expect(await page()).to.equal('&lt;'));
  }

  it('reads EL in the tags of JSTL 1.0, where the page itself does not', async () => {
    const app = await startApp({
      'WEB-INF/web.xml':
        '<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "web-app_2_3.dtd"><web-app/>',
      'a.jsp': '<%@ taglib prefix="c" uri="http://java.sun.com/jstl/core" %>${1 + 1} <c:out value="${1 + 1}"/>',
    });
    expect(await app.text('/a.jsp').finally(app.close)).to.equal('${1 + 1} 2');
  });

  const importing = site.page(
    `${CORE}<c:catch var="e"><c:import url="\${param.url}"><c:param name="a" value="b c"/></c:import></c:catch>\${e.message}`,
  );
  it('imports from another server', async () => {
    const server = createServer((request, response) => {
      response.writeHead(request.url.startsWith('/gone') ? 410 : 200, {
        'Content-Type': 'text/plain; charset=UTF-8',
        Connection: 'close',
      });
      response.end(`é ${request.url}`);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const base = `http://127.0.0.1:${server.address().port}`;
    const answers = await Promise.all([importing(`?url=${base}/x`), importing(`?url=${base}/gone`)]).finally(() =>
      server.close(),
    );
    expect(answers).to.deep.equal(['é /x?a=b+c', `410 ${base}/gone?a=b+c`]);
  });

  it('stops importing at 16 MiB, however small the body is on the wire', async () => {
    const server = createServer((request, response) => {
      response.writeHead(200, { 'Content-Encoding': 'gzip', Connection: 'close' });
      response.end(gzipSync(Buffer.alloc(16 * 2 ** 20 + 1), { level: 1 }));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const answer = await importing(`?url=http://127.0.0.1:${server.address().port}/`).finally(() => server.close());
    expect(answer.slice(0, 29)).to.equal('c:import reads at most 16 MiB');
  });

  it('imports no other kind of URL', async () => {
    expect(await importing(`?url=file://${site.app.dir}/WEB-INF/c.tld`)).to.include('reads http and https URLs');
    expect(await importing()).to.equal('The "url" of c:import is empty.');
  });

  it('escapes any text so that it reads back the same', () => {
    const names = { amp: '&', lt: '<', gt: '>', '#034': '"', '#039': "'" };
    const text = fc.string({ unit: fc.constantFrom(...'&<>"\'a;#é') });
    const property = fc.property(text, (original) => {
      const escaped = escapeXml(original);
      expect(escaped).not.to.match(/[<>"']/);
      expect(escaped.replace(/&([#\w]+);/g, (_, name) => names[name])).to.equal(original);
    });
    fc.assert(property, { seed: 1 });
  });

  it('visits the same items of an array and of an iterator', () => {
    const bound = (min) => fc.option(fc.integer({ min, max: 8 }));
    const property = fc.property(
      fc.array(fc.nat(), { maxLength: 8 }),
      bound(0),
      bound(0),
      bound(1),
      (items, begin, end, step) => {
        const wanted = items.filter(
          (_, i) => i >= (begin ?? 0) && i <= (end ?? 8) && (i - (begin ?? 0)) % (step ?? 1) === 0,
        );
        for (const source of [items, items.values()]) {
          const [loop, seen] = [new Loop(source, begin, end, step), []];
          while (loop.next()) seen.push([new LoopStatus(loop).isLast(), loop.current]);
          expect(seen).to.deep.equal(wanted.map((item, i) => [i === wanted.length - 1, item]));
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
