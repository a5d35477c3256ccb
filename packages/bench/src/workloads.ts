export interface Workload {
  readonly id: string;
  readonly title: string;
  readonly path: string;
  /** Makes it a POST. */
  readonly form?: string;
  /** Every request carries the cookie of one session. */
  readonly session?: boolean;
  /** The ratio to Tomcat that Nodelet has to reach. */
  readonly target?: number;
  /** The first is the one that the others are compared with. */
  readonly contenders: readonly string[];
}

const CONTAINERS = ['tomcat', 'nodelet', 'ported', 'jetty'];
export const MAPPING_COUNTS = [10, 1000, 10_000];

export const WORKLOADS: readonly Workload[] = [
  {
    id: 'hello',
    title: 'Hello servlet',
    path: '/hello',
    target: 1.5,
    contenders: [...CONTAINERS, 'uws', 'node', 'fastify'],
  },
  {
    id: 'filters',
    title: 'Two filters, wildcard, query',
    path: '/shop/books/42?q=java+servlets&page=2',
    target: 1.5,
    contenders: CONTAINERS,
  },
  {
    id: 'form',
    title: 'Form POST',
    path: '/order',
    form: 'name=Ada+Lovelace&email=ada%40example.org&quantity=3',
    target: 1.5,
    contenders: CONTAINERS,
  },
  {
    id: 'session',
    title: 'Session read and write',
    path: '/visit',
    session: true,
    target: 1.5,
    contenders: CONTAINERS,
  },
  { id: 'jsp', title: 'Forward to a JSP, 30 beans', path: '/catalog', target: 1.5, contenders: CONTAINERS },
  {
    id: 'static',
    title: '10 KB static file',
    path: '/static.txt',
    target: 1.5,
    contenders: ['tomcat', 'nodelet', 'jetty'],
  },
  { id: 'async', title: 'Async servlet', path: '/async', contenders: CONTAINERS },
  {
    id: 'mappings',
    title: 'Mappings',
    path: '/section4/page',
    contenders: MAPPING_COUNTS.map((count) => `mappings-${count}`),
  },
];
