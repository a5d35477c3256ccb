import { field, file, multipartBody, upload } from './support/steps.js';

const parts = (list, run = 'in.getParts', options) => upload('upload', list, run, options);
const disposed = (parameters) => parts([`Content-Disposition: form-data; ${parameters}\r\n\r\ntext`]);
const typed = (type, options) =>
  parts([field('x', '1')], 'in.getParts', { headers: { 'Content-Type': type }, ...options });
const WITH_HEADERS = 'Content-Disposition: form-data; name="f"\r\nX-Note: one\r\nx-note: two\r\n\r\ntext';

export default {
  app: 'core',
  sections: {
    3.2: {
      'parts come in order': parts([file('f', 'a.txt', 'one'), field('x', '1'), file('f', 'b.txt', 'two')]),
      'getPart gives the first of a name, or null': parts(
        [field('x', '1'), field('x', '2')],
        'in.getPart(x) in.getPart(y)',
      ),
      'fields are parameters, and files are not': parts(
        [field('x', '1'), file('f', 'a.txt', 'one'), field('x', '2')],
        'req.getParameterMap',
      ),
      'the query comes before the fields': parts([field('x', '2')], 'req.getParameterValues(x)', {
        request: 'POST /upload?x=1',
      }),
      'a part can be read twice': parts([file('f', 'a.txt', 'one')], 'req.getParameter(x) in.getPart(f) in.getPart(f)'),
      'a field is UTF-8': parts([field('é', '€')], 'req.getParameterMap in.getParts'),
      'a field follows setCharacterEncoding': parts(
        [field('x', 'é')],
        'req.setCharacterEncoding(ISO-8859-1) req.getParameter(x)',
      ),
      'a field with a type is still a parameter': parts(
        ['Content-Disposition: form-data; name="x"\r\nContent-Type: application/octet-stream\r\n\r\n1'],
        'req.getParameterMap in.getParts',
      ),
      'a file input that was left empty': parts([file('f', '', '')], 'in.getParts req.getParameterMap'),
      'line ends and near boundaries are content': parts([file('f', 'a.txt', '\r\n--cu\r\n-cut\n\r\n')]),
      'a file name in UTF-8': disposed('name="f"; filename="résumé.txt"'),
      'a file name in the form of RFC 5987': disposed(`name="f"; filename*=UTF-8''%E2%82%AC.txt`),
      'a file name keeps its folders': disposed('name="f"; filename="../dir/a.txt"'),
      'a file name with an escaped quote': disposed('name="f"; filename="a\\"b.txt"'),
      'a file name with a semicolon': disposed('name="f"; filename="a;b.txt"'),
      'names need no quotes': disposed('name=f; filename=a.txt'),
      'a part with no name is skipped': disposed('filename="a.txt"'),
      'the headers of a part': parts(
        [WITH_HEADERS],
        'in.getPartHeaderNames(f) in.getPartHeader(f, X-NOTE) in.getPartHeaders(f, x-note) in.getPartHeader(f, Content-Disposition) in.getPartHeader(f, X-No) in.getPartHeaders(f, X-No)',
      ),
      'a quoted boundary': typed('multipart/form-data; charset=UTF-8; boundary="cut"'),
      'text before and after the parts is ignored': parts([], 'in.getParts', {
        body: `before\r\n${multipartBody([field('x', '1')])}after`,
      }),
      'no parts at all': parts([]),
      'parts may come in chunks': parts([], 'in.getParts', {
        chunks: multipartBody([field('x', '1')]).match(/.{1,7}/gs),
      }),
      'a PUT has parts too': parts([field('x', '1')], 'in.getParts req.getParameter(x)', { request: 'PUT /upload' }),
      'another type of body has no parts': typed('text/plain'),
      'a type with no boundary has no parts': typed('multipart/form-data'),
      'a body that stops inside a part': parts([], 'in.getParts', { body: `--cut\r\n${field('x', '1')}` }),
      'without multipart-config there are no parts': upload('a', [field('x', '1')], 'in.getParts'),
      'without multipart-config the body is a stream': upload('a', [field('x', '1')], 'req.getParameter(x) in.readAll'),
    },
    '8.1.5': {
      'a file of exactly max-file-size': upload('small', [file('f', 'a.txt', '0123456789')], 'in.getParts'),
      'a file over max-file-size': upload('small', [file('f', 'a.txt', '0123456789!')], 'in.getParts in.getPart(f)'),
      'getParameter does not throw for a file that is too large': upload(
        'small',
        [file('f', 'a.txt', '0123456789!')],
        'req.getParameter(x) in.getParts',
      ),
      'a request over max-request-size': upload('small', Array(30).fill(field('x', '1')), 'in.getParts'),
      'parts on both sides of file-size-threshold': upload(
        'spilling',
        [file('f', 'a.txt', 'small'), file('g', 'b.txt', 'x'.repeat(1_200_000))],
        'in.getParts',
      ),
    },
  },
};
