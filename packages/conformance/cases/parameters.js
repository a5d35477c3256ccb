import { at, FORM, latin1, post } from './support/steps.js';

const query = (text, run = 'req.getParameterMap') => at(`GET /a?${text}`, run);

export default {
  app: 'core',
  sections: {
    3.1: {
      'a missing parameter is null': at(
        'GET /a',
        'req.getParameter(x) req.getParameterValues(x) req.getParameterNames',
      ),
      'the first of repeated values wins': query('x=2&y=0&x=1', 'req.getParameter(x) req.getParameterValues(x)'),
      'names come once, in the order of the request': query('z=1&a=2&10=3&2=4&z=5', 'req.getParameterNames'),
      'names are case-sensitive': query('x=1&X=2'),
      'a name with no value has an empty one': query('x&y='),
      'a value with no name is dropped': query('=1&x=2'),
      'empty pairs are skipped': query('&&x=1&&y=2&'),
      'a second equals sign belongs to the value': query('x=a=b=='),
      'a semicolon separates nothing': query('x=1;y=2'),
      'a comma does not split a value': query('x=1,2'),
      'plus is a space, and %2B a plus': query('a+b=c+d%2Be'),
      'encoded separators are data': query('a%3Db=c%26d'),
      'a value is decoded once': query('x=%2541'),
      'spaces and line ends are kept': query('x=+a%0D%0Ab+'),
      'brackets in a name mean nothing': query('x%5B%5D=1&x%5Bk%5D=2'),
      'the names of JavaScript are ordinary': query(
        '__proto__=1&constructor=2',
        'req.getParameterMap req.getParameter(toString)',
      ),
      'a pair with a bad escape is dropped': query('x=%zz&y=1&z=%4'),
      'the query is UTF-8': query('%C3%A9=%E2%82%AC%F0%9F%98%80'),
      'bytes that are not UTF-8 are replaced': query('x=a%E9b&y=1'),
      'a second question mark is data': query('x=a?b', 'req.getParameter(x) req.paths'),
      'the map cannot be changed': query('x=1', 'req.clearParameterMap req.getParameter(x)'),
      'path parameters are not parameters': at('GET /a;x=1', 'req.getParameterMap'),
      'the query comes before the form': at('POST /a?x=1', 'req.getParameterMap', { form: 'x=2&x=3&y=4' }),
    },
    '3.1.1': {
      'the body of a PUT is not a form': at('PUT /a', 'req.getParameterMap in.readAll', { form: 'x=1' }),
      'the body of a GET is not a form': at('GET /a', 'req.getParameterMap in.readAll', { form: 'x=1' }),
      'another type of body is not a form': post('text/plain', 'x=1', 'req.getParameterMap in.readAll'),
      'a body with no type is not a form': post(null, 'x=1', 'req.getParameterMap in.readAll'),
      'the type of a form may have parameters': post(`${FORM} ; a=b`, 'x=1', 'req.getParameterMap'),
      'the type of a form in upper case': post(FORM.toUpperCase(), 'x=1', 'req.getParameterMap'),
      'a parsed form is gone from the stream': post(FORM, 'x=1', 'req.getParameter(x) in.readAll'),
      'a form read as a stream gives no parameters': at('POST /a?q=1', 'in.readAll req.getParameterMap', {
        form: 'x=1',
      }),
      'a form read as text gives no parameters': post(FORM, 'x=1', 'in.readLine req.getParameterMap'),
      'a form may come in chunks': post(FORM, undefined, 'req.getParameterMap', { chunks: ['x=a%2', '0b&y', '=2'] }),
      'an empty form': post(FORM, '', 'req.getParameterMap'),
      'a form keeps a line end after its last value': post(FORM, 'x=1\r\n', 'req.getParameterMap'),
      'a form larger than a mebibyte': post(FORM, `x=${'v'.repeat(1_100_000)}&y=1`, 'req.getParameter(y)'),
    },
    3.13: {
      'the default encoding is UTF-8': post(FORM, 'x=%C3%A9', 'req.getCharacterEncoding req.getParameter(x)'),
      'a form may hold unescaped bytes': post(FORM, 'x=é', 'req.getParameter(x)'),
      'the charset of the type decodes a form': post(
        `${FORM}; charset=ISO-8859-1`,
        'x=%E9',
        'req.getCharacterEncoding req.getParameter(x)',
      ),
      'the charset may be quoted': post(
        `${FORM};charset="iso-8859-15"`,
        'x=%A4',
        'req.getCharacterEncoding req.getParameter(x)',
      ),
      'setCharacterEncoding overrides the charset': post(
        `${FORM};charset=UTF-8`,
        'x=%80',
        'req.setCharacterEncoding(windows-1252) req.getCharacterEncoding req.getParameter(x)',
      ),
      'ISO-8859-1 is not windows-1252': post(FORM, 'x=%80', 'req.setCharacterEncoding(ISO-8859-1) req.getParameter(x)'),
      'a form in Shift_JIS': post(FORM, 'x=%93%FA%96%7B', 'req.setCharacterEncoding(Shift_JIS) req.getParameter(x)'),
      "Java's own name for an encoding": post(
        FORM,
        'x=%E9',
        'req.setCharacterEncoding(ISO8859_1) req.getCharacterEncoding req.getParameter(x)',
      ),
      'setCharacterEncoding leaves the query alone': query(
        'x=%C3%A9',
        'req.setCharacterEncoding(ISO-8859-1) req.getParameter(x)',
      ),
      'setCharacterEncoding after parsing changes no value': post(
        FORM,
        'x=%C3%A9',
        'req.getParameter(x) req.setCharacterEncoding(ISO-8859-1) req.getParameter(x)',
      ),
      'setCharacterEncoding after getReader does nothing': post(
        'text/plain',
        'é\né',
        'in.readLine req.setCharacterEncoding(ISO-8859-1) in.readLine req.getCharacterEncoding',
      ),
      'setCharacterEncoding refuses an unknown name': post(
        FORM,
        'x=1',
        'req.setCharacterEncoding(no-such) req.getCharacterEncoding',
      ),
      'the reader uses the charset': post('text/plain;charset=ISO-8859-1', latin1('é'), 'in.readLine'),
      'the reader reads UTF-16': post('text/plain;charset=UTF-16', Buffer.from('\ufeffé!', 'utf16le'), 'in.readLine'),
      'getReader refuses an unknown charset': post(
        'text/plain;charset=no-such',
        'x',
        'req.getCharacterEncoding in.readLine',
      ),
    },
  },
};
