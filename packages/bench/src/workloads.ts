export interface Workload {
  readonly id: string;
  readonly title: string;
  readonly path: string;
  /** Makes it a POST. */
  readonly form?: string;
  /** Every request carries the cookie of one session. */
  readonly session?: boolean;
  /**
   * Set where the database, on wrk's core, may limit the rate: ratios are then by the server's processor time, and all
   * but the first server have to reach this one.
   */
  readonly cpuTarget?: number;
  /** The first is the one that the others are compared with. */
  readonly contenders: readonly string[];
}

const CONTAINERS = ['tomcat', 'nodelet', 'ported', 'node', 'other-node', 'jetty'];
const WITH_DATABASE = ['tomcat-jdbc', 'ported-jdbc'];
export const MAPPING_COUNTS = [10, 1000, 10_000];

export const WORKLOADS: readonly Workload[] = [
  {
    id: 'hello',
    title: 'Hello servlet',
    path: '/hello',
    contenders: [...CONTAINERS, 'uws', 'fastify'],
  },
  {
    id: 'filters',
    title: 'Two filters, wildcard, query',
    path: '/shop/books/42?q=java+servlets&page=2',
    contenders: CONTAINERS,
  },
  {
    id: 'form',
    title: 'Form POST',
    path: '/order',
    form: 'name=Ada+Lovelace&email=ada%40example.org&quantity=3',
    contenders: CONTAINERS,
  },
  {
    id: 'session',
    title: 'Session read and write',
    path: '/visit',
    session: true,
    contenders: CONTAINERS,
  },
  { id: 'jsp', title: 'Forward to a JSP, 30 beans', path: '/catalog', contenders: CONTAINERS },
  {
    id: 'static',
    title: '10 KB static file',
    path: '/static.txt',
    contenders: CONTAINERS.filter((name) => name !== 'ported'),
  },
  { id: 'async', title: 'Async servlet', path: '/async', contenders: CONTAINERS },
  { id: 'pooled', title: '20 rows in a JSP, pooled', path: '/pooled', cpuTarget: 1.5, contenders: WITH_DATABASE },
  { id: 'unpooled', title: '20 rows in a JSP, unpooled', path: '/unpooled', cpuTarget: 1, contenders: WITH_DATABASE },
  {
    id: 'mappings',
    title: 'Mappings',
    path: '/section4/page',
    contenders: MAPPING_COUNTS.map((count) => `mappings-${count}`),
  },
];
