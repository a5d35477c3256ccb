import { DeploymentError } from '../../settings/deployment-error.js';

export interface RedisAddress {
  /** Without the user and the password. */
  readonly shown: string;
  readonly host: string;
  readonly port: number;
  readonly isSecure: boolean;
  readonly username: string;
  readonly password: string;
  readonly database: number;
  /** What every key starts with. */
  readonly prefix: string;
  /** Seconds that Redis may owe an answer before it counts as down. */
  readonly timeout: number;
}

/** No message repeats any of `text`: in a URL that is wrong, the password could be anywhere. */
export function parseRedisAddress(text: string): RedisAddress {
  const refuse = (problem: string): never => {
    throw new DeploymentError(
      `The URL of the session store ${problem}. Write redis://user:password@host:6379/0, and percent-encode any / ? # % or @ in the password.`,
    );
  };
  const decode = (part: string): string => {
    try {
      return decodeURIComponent(part);
    } catch {
      return refuse('has a stray %');
    }
  };
  const url = URL.canParse(text) ? new URL(text) : refuse('is malformed');
  if (url.hostname === '' || url.hash !== '') refuse('is malformed');
  if (!/^(\/\d{0,5})?$/.test(url.pathname)) refuse('has a path that is no database number');
  const { prefix = 'nodelet', timeout = '1', ...others } = Object.fromEntries(url.searchParams);
  if (Object.keys(others).length > 0) refuse('has a parameter other than prefix and timeout');
  if (!(Number(timeout) >= 0.1 && Number(timeout) <= 3600))
    refuse('has a timeout that is not from 0.1 to 3600 seconds');
  return {
    shown: `${url.protocol}//${url.host}${url.pathname}`,
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 6379),
    isSecure: url.protocol === 'rediss:',
    username: decode(url.username),
    password: decode(url.password),
    database: Number(url.pathname.slice(1)),
    prefix,
    timeout: Number(timeout),
  };
}
