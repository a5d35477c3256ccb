import { fileURLToPath } from 'node:url';
import { webXml, writeFiles } from '../../../../test-support/app.js';
import { openServer } from '../../dist/server/serve.js';

export const COMMAND = fileURLToPath(new URL('../../bin/nodelet.js', import.meta.url));

/** What the application's servlet and listeners reach the tests through. */
const bridge = (globalThis[Symbol.for('session tests')] = { actions: [], events: [] });
export const { events } = bridge;

const CLASSES = {
  'shop/Probe.ts': `
    import { HttpServlet } from '@nodelet/servlet-api';
    export class Probe extends HttpServlet {
      async service(request, response) {
        const action = globalThis[Symbol.for('session tests')]?.actions[request.getHeader('x-action')];
        if (!action) return void response.getWriter().print(request.getRemoteUser());
        const load = (name) => import('./' + name + '.js');
        const result = await action({ request, response, load, get session() { return request.getSession(); } });
        if (result !== undefined) response.getWriter().print(JSON.stringify(result));
      }
    }`,
  'shop/Events.ts': `
    const events = globalThis[Symbol.for('session tests')]?.events ?? [];
    export class Events {
      sessionCreated(event) { events.push('created ' + event.getSession().getId()); }
      sessionDestroyed(event) {
        const session = event.getSession();
        events.push('destroyed ' + session.getId() + ' ' + session.getAttribute('user'));
      }
      sessionIdChanged(event, oldId) { events.push('renamed ' + oldId + ' ' + event.getSession().getId()); }
    }`,
  'shop/Cart.ts': `
    import { Enum } from '@nodelet/java';
    const { events } = globalThis[Symbol.for('session tests')];
    export class Size extends Enum {
      static SMALL = new Size('SMALL');
      static LARGE = new (class extends Size { toString() { return 'huge'; } })('LARGE');
    }
    class Line {
      constructor(readonly cart: Cart, readonly item: string, public size: Size) {}
      label() { return this.item + ' ' + this.size; }
    }
    export default class Cart {
      static made = 0;
      static transient = ['connection', 'hits'];
      static Coupon = class { percent = 10; };
      lines: Line[] = [];
      connection: unknown = () => {};
      hits = 5;
      constructor() { Cart.made++; }
      add(item: string, size = Size.SMALL) { this.lines.push(new Line(this, item, size)); return this; }
      labels() { return this.lines.map((line) => line.label()); }
    }
    export class Bound {
      constructor(readonly name: string) {}
      valueBound() { events.push('bound ' + this.name); }
      valueUnbound() { events.push('unbound ' + this.name); }
    }
    export class Slow {
      async valueBound() { await new Promise((resolve) => setTimeout(resolve, 20)); this.isBound = true; }
      async valueUnbound() { throw new Error('stuck'); }
    }
    export class Sleeper {
      handle: unknown = () => 'open';
      async sessionWillPassivate() { await null; this.handle = null; events.push('passivate'); }
      async sessionDidActivate() { await null; this.handle = () => 'open again'; events.push('activate'); }
    }`,
};

/** Writes an application whose one servlet does what a test says. `descriptor` goes into its web.xml. */
export function writeShop(descriptor = '', more = {}) {
  return writeFiles({
    ...Object.fromEntries(Object.entries(CLASSES).map(([path, text]) => [`WEB-INF/classes/${path}`, text])),
    'WEB-INF/tomcat-users.xml': '<tomcat-users><user username="ann" password="secret" roles="buyer"/></tomcat-users>',
    'WEB-INF/web.xml': webXml(`
      <listener><listener-class>shop.Events</listener-class></listener>
      <servlet><servlet-name>probe</servlet-name><servlet-class>shop.Probe</servlet-class></servlet>
      <servlet-mapping><servlet-name>probe</servlet-name><url-pattern>/do</url-pattern><url-pattern>/private</url-pattern></servlet-mapping>
      <security-constraint>
        <web-resource-collection><web-resource-name>private</web-resource-name><url-pattern>/private</url-pattern></web-resource-collection>
        <auth-constraint><role-name>buyer</role-name></auth-constraint>
      </security-constraint>
      <login-config><auth-method>FORM</auth-method><form-login-config>
        <form-login-page>/login.html</form-login-page><form-error-page>/login.html</form-error-page>
      </form-login-config></login-config>
      <security-role><role-name>buyer</role-name></security-role>
      ${descriptor}`),
    'login.html': 'log in',
    'open.html': 'open to all',
    ...more,
  });
}

const running = new Set();

/** `store` is a value of `--session-store`, or the stores of a worker. */
export async function startNode(apps, store, options) {
  const logs = [];
  const log = ({ level, message, error }) => logs.push(`${level} ${message}${error ? ` ${error.message}` : ''}`);
  const isNamed = typeof store === 'string';
  const role = isNamed
    ? {}
    : { interruption: { attempt: (step) => step() }, team: { port: () => 0, sessionStores: () => store } };
  const server = await openServer(
    { apps, port: 0, connector: 'node', sessionStore: isNamed ? store : undefined, log, ...options },
    role,
  );
  running.add(server);
  return { url: server.urls[0].slice(0, -1), urls: server.urls, logs, close: () => server.close() };
}

export async function stopNodes() {
  await Promise.all([...running].map((server) => server.close()));
  running.clear();
  events.length = 0;
}

/** A client with one session cookie. */
export class Browser {
  constructor(id = null) {
    this.id = id;
  }

  async fetch(node, path, init = {}) {
    const headers = { ...(this.id && { cookie: `JSESSIONID=${this.id}` }), ...init.headers };
    const response = await fetch(node.url + path, { redirect: 'manual', ...init, headers });
    this.id = /JSESSIONID=(\w+)/.exec(response.headers.get('set-cookie'))?.[1] ?? this.id;
    return response;
  }

  /** Runs `action({ request, response, session, load })` in a request. */
  send(node, action, path = '/do') {
    return this.fetch(node, path, { headers: { 'x-action': bridge.actions.push(action) - 1 } });
  }

  /** What the action returns. If it throws, as an assertion does, so does this. */
  async run(node, action, path) {
    let failure;
    const guarded = async (scope) => {
      try {
        return await action(scope);
      } catch (error) {
        failure = error;
      }
    };
    const response = await this.send(node, guarded, path);
    const text = await response.text();
    if (failure) throw failure;
    if (response.status !== 200) throw new Error(`Status ${response.status}:\n${node.logs.join('\n')}`);
    return text === '' ? undefined : JSON.parse(text);
  }

  set(node, name, value) {
    return this.run(node, ({ session }) => session.setAttribute(name, value));
  }

  /** The attributes, or null if there is no session. */
  attributes(node) {
    return this.run(node, ({ request }) => {
      const session = request.getSession(false);
      return (
        session && Object.fromEntries([...session.getAttributeNames()].map((key) => [key, session.getAttribute(key)]))
      );
    });
  }

  /** Starts a request, and holds it between `before` and `after`. The function that it gives lets it finish. */
  async hold(node, before, after) {
    let [entered, proceed] = [];
    const hasEntered = new Promise((resolve) => (entered = resolve));
    const done = this.run(node, async (scope) => {
      const held = await before(scope);
      await new Promise((resolve) => entered((proceed = resolve)));
      return after?.(held, scope);
    });
    await Promise.race([hasEntered, done]);
    return () => (proceed(), done);
  }

  async logIn(node) {
    await (await this.fetch(node, '/private')).text();
    const body = new URLSearchParams({ j_username: 'ann', j_password: 'secret' });
    return this.fetch(node, '/j_security_check', { method: 'POST', body });
  }
}
