import type { Class } from '@nodelet/java';

export const JSP_SERVLET = 'org.apache.jasper.servlet.JspServlet';

export const INVOKER_SERVLET = 'org.apache.catalina.servlets.InvokerServlet';

const filters = 'org.apache.catalina.filters';

/** Tomcat's classes that descriptors name, and ours that stand in for them. */
const BUILT_INS = new Map<string, () => Promise<Class>>([
  [JSP_SERVLET, async () => (await import('@nodelet/jsp')).JspServlet],
  ['org.apache.catalina.servlets.DefaultServlet', async () => (await import('./default-servlet.js')).DefaultServlet],
  [INVOKER_SERVLET, async () => (await import('./invoker-servlet.js')).InvokerServlet],
  [
    `${filters}.AddDefaultCharsetFilter`,
    async () => (await import('./filters/add-default-charset-filter.js')).AddDefaultCharsetFilter,
  ],
  [`${filters}.CorsFilter`, async () => (await import('./filters/cors-filter.js')).CorsFilter],
  [`${filters}.ExpiresFilter`, async () => (await import('./filters/expires-filter.js')).ExpiresFilter],
  [
    `${filters}.HttpHeaderSecurityFilter`,
    async () => (await import('./filters/http-header-security-filter.js')).HttpHeaderSecurityFilter,
  ],
  [`${filters}.RemoteAddrFilter`, async () => (await import('./filters/remote-addr-filter.js')).RemoteAddrFilter],
  [
    `${filters}.SetCharacterEncodingFilter`,
    async () => (await import('./filters/set-character-encoding-filter.js')).SetCharacterEncodingFilter,
  ],
]);

export function builtInClass(name: string): (() => Promise<Class>) | undefined {
  return BUILT_INS.get(name);
}
