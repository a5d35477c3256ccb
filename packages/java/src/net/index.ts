export { MalformedURLException } from '../core/exceptions.js';
export { URLConnection } from './connection.js';
export * from './exceptions.js';
export { HttpURLConnection } from './http-connection.js';
export { InetAddress } from './inet-address.js';
export { URI } from './uri.js';
export { URL } from './url.js';
export { URLDecoder, URLEncoder } from './url-coding.js';
