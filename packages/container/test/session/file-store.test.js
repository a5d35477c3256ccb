import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { webXml, writeFiles } from '../../../../test-support/app.js';
import { eventually } from '../../../../test-support/servers.js';
import { expectSample, SAMPLE_ID } from './samples/sample.js';
import { Browser, events, startNode, stopNodes, writeShop } from './support.js';

describe('sessions in a file', () => {
  let app, folder, file, node, browser;
  const start = async (options) => (node = await startNode(app, `file:${folder}`, options));
  const restart = async (change = (text) => text) => {
    await node.close();
    writeFileSync(file, change(readFileSync(file, 'utf8')));
    await start();
  };
  const setAside = () => readdirSync(folder).filter((name) => name.endsWith('.damaged'));
  const failureOf = (starting) => starting.then(() => 'none', String);

  beforeEach(async () => {
    [app, folder, browser] = [writeShop(), join(writeFiles({}), 'new', 'sessions'), new Browser()];
    file = join(folder, 'ROOT.sessions');
    await start();
  });
  afterEach(stopNodes);

  it('survive a restart, with the login and with objects that attributes share', async () => {
    await browser.logIn(node);
    const created = await browser.run(node, async ({ session, load }) => {
      const cart = new (await load('Cart')).default().add('tea');
      session.setAttribute('cart', cart);
      session.setAttribute('line', cart.lines[0]);
      session.setAttribute('sleeper', new (await load('Cart')).Sleeper());
      session.setAttribute('bound', new (await load('Cart')).Bound('b'));
      return session.getCreationTime();
    });
    events.length = 0;
    await restart();
    expect(events).to.eql(['passivate', 'activate']);
    expect(await (await browser.fetch(node, '/private')).text()).to.equal('ann');
    await browser.run(node, async ({ session, load }) => {
      expect(session.getAttribute('cart')).to.be.instanceOf((await load('Cart')).default);
      expect(session.getAttribute('line')).to.equal(session.getAttribute('cart').lines[0]);
      expect(session.getAttribute('sleeper').handle()).to.equal('open again');
      expect([session.getCreationTime(), session.isNew()]).to.eql([created, false]);
    });
    expect(node.logs).to.eql([]);
  });

  it('are for their owner only, and leave no file behind that is out of date', async () => {
    await browser.set(node, 'n', 1);
    await node.close();
    expect(readdirSync(folder)).to.eql(['ROOT.sessions']);
    if (process.platform !== 'win32')
      expect([folder, file].map((path) => statSync(path).mode & 0o777)).to.eql([0o700, 0o600]);
    await start();
    await browser.run(node, ({ session }) => session.invalidate());
    expect(existsSync(file)).to.equal(false);
    await node.close();
    expect(readdirSync(folder)).to.eql([]);
  });

  it('are ended, with their listeners, if they ran out meanwhile', async () => {
    await browser.set(node, 'user', 'ann');
    await restart((text) => text.replace(/"accessed":\d+/, '"accessed":1'));
    await eventually(() => events.length > 1);
    expect(await browser.attributes(node)).to.equal(null);
    expect(events).to.eql([`created ${browser.id}`, `destroyed ${browser.id} ann`]);
  });

  it('lose only the attribute that cannot be stored, which is named once', async () => {
    for (const each of [new Browser(), browser]) {
      await each.set(node, 'job', { run() {} });
      await each.set(node, 'n', 1);
    }
    const { logs } = node;
    await restart();
    expect(logs).to.have.length(1);
    expect(logs[0]).to.include('"job" cannot be stored: job.run is a function');
    expect(await browser.attributes(node)).to.eql({ n: 1 });
  });

  it('lose only the attribute whose class has gone', async () => {
    await browser.run(node, async ({ session, load }) =>
      session.setAttribute('cart', new (await load('Cart')).default()),
    );
    await browser.set(node, 'n', 1);
    await restart((text) => text.replace('shop.Cart', 'shop.Trolley'));
    expect(node.logs[0]).to.include('"cart" cannot be restored').and.include('shop.Trolley');
    expect(await browser.attributes(node)).to.eql({ n: 1 });
    expect(setAside()).to.have.length(1);
  });

  const DAMAGE = [
    ['a damaged line', (text) => text.replace('"first"', '\0\0'), 'is damaged at line 2', [null, 'second']],
    ['its end cut off', (text) => text.slice(0, -9), 'is damaged at line 3', ['first', null]],
    ['its last line missing', (text) => text.replace(/.*\n$/, ''), 'ends after 1 of 2', ['first', null]],
    ['nothing in it', () => '', 'is no session file', [null, null]],
    ['a later version', (text) => text.replace('"version":1', '"version":2'), 'has version 2', [null, null]],
  ];
  for (const [what, change, message, kept] of DAMAGE) {
    it(`start from a file with ${what}, which is set aside`, async () => {
      const other = new Browser();
      await browser.set(node, 'name', 'first');
      await other.set(node, 'name', 'second');
      let damaged;
      await restart((text) => (damaged = change(text)));
      expect(node.logs.join()).to.include(`${file} ${message}`).and.include(setAside()[0]);
      expect(readFileSync(join(folder, setAside()[0]), 'utf8')).to.equal(damaged);
      for (const each of [browser, other]) expect((await each.attributes(node))?.name ?? null).to.equal(kept.shift());
    });
  }

  it('are read from a file that an editor has saved', async () => {
    await browser.set(node, 'n', 'é\u2028');
    await restart((text) => `\ufeff${text.replaceAll('\n', ' \r\n')}\r\n`);
    expect([await browser.attributes(node), node.logs]).to.eql([{ n: 'é\u2028' }, []]);
  });

  it('survive whatever their size', async () => {
    const text = 'é\u2029\n😀'.repeat(100_000);
    const browsers = [browser, new Browser()];
    for (const each of browsers) await each.set(node, 'text', text);
    await restart();
    for (const each of browsers) expect((await each.attributes(node)).text === text).to.equal(true);
  });

  it('outlast a start that fails', async () => {
    await browser.set(node, 'n', 1);
    await node.close();
    const broken = writeShop('<filter><filter-name>f</filter-name><filter-class>shop.Cart</filter-class></filter>');
    expect(await failureOf(startNode(broken, `file:${folder}`))).to.include('It is no filter');
    expect(await browser.attributes(await start())).to.eql({ n: 1 });
  });

  it('get the new classes at a reload', async () => {
    await node.close();
    await start({ dev: true });
    await browser.run(node, async ({ session, load }) =>
      session.setAttribute('cart', new (await load('Cart')).default().add('tea')),
    );
    const source = join(app, 'WEB-INF/classes/shop/Cart.ts');
    writeFileSync(source, readFileSync(source, 'utf8').replace("' ' + this.size", "'!'"));
    await eventually(() => node.logs.includes('info Reloaded.'));
    expect(await browser.run(node, ({ session }) => session.getAttribute('cart').labels())).to.eql(['tea!']);
  });

  it('keep the objects of an application that was written in Java', async () => {
    await node.close();
    app = writeFiles({
      'src/main/webapp/WEB-INF/web.xml': webXml(''),
      'src/main/java/shop/Visits.java': `package shop;
        import jakarta.servlet.annotation.WebServlet;
        import jakarta.servlet.http.*;
        import java.io.*;
        import java.util.*;
        @WebServlet("/visit") public class Visits extends HttpServlet {
          enum Size { SMALL, LARGE { public String toString() { return "huge"; } } }
          record Price(double amount) implements Serializable {}
          private static class Cart implements Serializable {
            class Line implements Serializable { public String toString() { return sizes.size() + " sizes"; } }
            final Map<Size, Price> sizes = new TreeMap<>();
            final Line line = new Line();
            transient Runnable job = () -> {};
            transient String origin = "new";
            private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
              in.defaultReadObject();
              origin = "restored";
            }
          }
          protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            HttpSession session = request.getSession();
            if (session.isNew()) session.setAttribute("cart", new Cart());
            Cart cart = (Cart) session.getAttribute("cart");
            cart.sizes.put(session.isNew() ? Size.LARGE : Size.SMALL, new Price(2));
            response.getWriter().print(cart.origin + " " + cart.sizes + " " + cart.line + " " + (cart.job == null));
          }
        }`,
    });
    await browser.fetch(await start(), '/visit');
    await restart();
    const answer = await (await browser.fetch(node, '/visit')).text();
    expect(answer).to.equal('restored {SMALL=Price[amount=2.0], huge=Price[amount=2.0]} 2 sizes true');
  });

  it('belong to one process, and are taken over from one that has died', async () => {
    expect(await failureOf(startNode(app, `file:${folder}`))).to.include(
      `Process ${process.pid} keeps its sessions in`,
    );
    await node.close();
    writeFileSync(join(folder, 'nodelet.lock'), `${2 ** 31 - 2} 1\n`);
    await browser.set(await start(), 'n', 1);
  });

  it('need a folder that can be written, and a file that can be read', async () => {
    expect(await failureOf(startNode(app, `file:${app}/open.html/x`))).to.include('Sessions cannot be kept in');
    await node.close();
    mkdirSync(file);
    expect(await failureOf(start())).to.include(`The sessions in ${file} cannot be read`);
  });

  it('say so if they cannot be written, and leave no draft', async () => {
    await browser.set(node, 'n', 1);
    mkdirSync(file);
    await node.close();
    expect(node.logs.join()).to.include('Closing the session store failed').and.include(file);
    expect(readdirSync(folder)).to.eql(['ROOT.sessions']);
  });

  it('are read from version 1 of the format', async () => {
    await node.close();
    writeFileSync(file, readFileSync(new URL('samples/version-1.sessions', import.meta.url)));
    await expectSample(new Browser(SAMPLE_ID), await start());
  });
});
