import type { ListenOptions } from './exchange.js';

/** Puts a failure to open a port into one line that says what to do. The system's `code` is kept. */
export function listenError(cause: NodeJS.ErrnoException, { host, port }: ListenOptions): Error {
  return Object.assign(new Error(explain(cause, host, port), { cause }), { code: cause.code });
}

function explain(cause: NodeJS.ErrnoException, host: string, port: number): string {
  const hosts = 'Use --host 127.0.0.1 for this machine alone, or --host 0.0.0.0 for every interface.';
  switch (cause.code) {
    case 'EADDRINUSE':
      return `Port ${port} on ${host} is already in use. Stop what is listening there, or choose another port with --port.`;
    case 'EACCES':
    case 'EPERM':
      return `This user may not listen on port ${port}. Choose a port above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'EAFNOSUPPORT':
    case 'EINVAL':
      return `${host} is not an address of this machine. ${hosts}`;
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
    case 'EAI_FAIL':
      return `The host name ${JSON.stringify(host)} cannot be resolved. ${hosts}`;
    default:
      return `Cannot listen on port ${port} of ${host}: ${cause.message}. Try another --port or --host.`;
  }
}
