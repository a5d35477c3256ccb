// Shorthands for the steps that most cases take.

/** A GET of the servlet `a`, which makes these calls. */
export const calls = (run, options) => ({ request: 'GET /a', run, ...options });

/** The same, with these request headers. */
export const given = (headers, run, options) => calls(run, { headers, ...options });

/** A request whose servlet `a` makes these calls. */
export const at = (request, run, options) => ({ request, run, ...options });

/** A POST to the servlet `a`, with a body of this type. */
export const post = (type, body, run, options) => ({
  request: 'POST /a',
  headers: { 'Content-Type': type },
  body,
  run,
  ...options,
});

export const FORM = 'application/x-www-form-urlencoded';

export const latin1 = (text) => Buffer.from(text, 'latin1');

export const field = (name, value) => `Content-Disposition: form-data; name="${name}"\r\n\r\n${value}`;

export const file = (name, fileName, content) =>
  `Content-Disposition: form-data; name="${name}"; filename="${fileName}"\r\nContent-Type: text/plain\r\n\r\n${content}`;

export const multipartBody = (parts) => `${parts.map((part) => `--cut\r\n${part}\r\n`).join('')}--cut--\r\n`;

/** A multipart POST to the servlet of this name, mapped to `/name`. */
export const upload = (servlet, parts, run, options) => ({
  request: `POST /${servlet}`,
  headers: { 'Content-Type': 'multipart/form-data; boundary=cut' },
  body: multipartBody(parts),
  run: { [servlet]: run },
  ...options,
});

/** A request with BASIC credentials, for one of the users in fixtures/tomcat-users.xml. */
export const as = (name, request, options) => ({
  request,
  user: name === 'auditor' ? 'auditor:with:colon' : `${name}:${name}-pass`,
  ...options,
});

const stepOf = (step) => (typeof step === 'string' ? { request: step } : step);

/** A step that Nodelet answers otherwise than Tomcat, for this reason. */
export const differs = (step, reason, changes) => ({ ...stepOf(step), differs: { reason, ...changes } });

/** A step that uWebSockets.js answers otherwise than node:http, for this reason. */
export const onUws = (step, reason, changes) => ({ ...stepOf(step), onUws: { reason, ...changes } });

/** The changes that make an answer the container's own error page. */
export const errorPage = (status, more) => ({ replace: true, status, errorPage: true, ...more });
