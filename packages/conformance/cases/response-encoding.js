import { calls, differs } from './support/steps.js';

const shown = (run, text = 'é') => calls(`${run} res.getContentType res.getCharacterEncoding out.print(${text})`);

export default {
  app: 'core',
  sections: {
    5.6: {
      'the writer uses the default encoding, and adds it to the type': shown('res.setContentType(text/html)'),
      'the stream adds no charset': calls('res.setContentType(text/html) bin.print(x) res.getContentType'),
      'the writer adds a charset to any type': shown('res.setContentType(application/json)'),
      'a type set after getWriter gets its charset': shown('out.open res.setContentType(text/plain)'),
      'the charset in a type sets the encoding': shown('res.setContentType(text/html; charset=iso-8859-1)'),
      'a quoted charset in upper case': shown('res.setContentType(text/html; CHARSET="ISO-8859-1")'),
      'the charset moves behind other parameters': shown(
        'res.setContentType(text/plain; charset=UTF-8; format=flowed)',
      ),
      'a type with no charset is sent as given': calls(
        'res.setContentType(Text/Plain;  format=flowed) res.getContentType',
      ),
      'a type with no charset keeps the earlier encoding': shown(
        'res.setContentType(text/html;charset=ISO-8859-1) res.setContentType(text/plain)',
      ),
      'setCharacterEncoding overrides the type': shown(
        'res.setContentType(text/html;charset=UTF-8) res.setCharacterEncoding(ISO-8859-1)',
      ),
      'the type overrides setCharacterEncoding': shown(
        'res.setCharacterEncoding(ISO-8859-1) res.setContentType(text/html;charset=UTF-8)',
      ),
      'an encoding with no type is used and not sent': shown('res.setCharacterEncoding(ISO-8859-1)'),
      'an explicit encoding is sent with the stream too': calls(
        'res.setCharacterEncoding(UTF-8) res.setContentType(image/png) bin.print(x)',
      ),
      'setCharacterEncoding after getWriter does nothing': shown(
        'res.setContentType(text/plain) out.open res.setCharacterEncoding(ISO-8859-1)',
      ),
      'a charset in a type after getWriter does nothing': shown(
        'out.open res.setContentType(text/html;charset=ISO-8859-1)',
      ),
      'a null encoding restores the default': shown(
        'res.setContentType(text/html;charset=ISO-8859-1) res.setCharacterEncoding(null)',
      ),
      'a null type clears the type and the encoding': shown(
        'res.setContentType(text/html;charset=ISO-8859-1) res.setContentType(null)',
      ),
      'reset clears the encoding and the locale': differs(
        shown(
          'res.setCharacterEncoding(ISO-8859-1) res.setLocale(de) out.open res.reset res.setContentType(text/plain)',
        ),
        'After reset the writer uses the encoding that is declared. Tomcat declares the new one and writes the old.',
        { bytes: '', body: 'é' },
      ),
      'an unknown encoding fails at getWriter': shown('res.setContentType(text/plain;charset=no-such)'),
      'an alias of an encoding': shown('res.setContentType(text/plain) res.setCharacterEncoding(latin1)'),
      'what the encoding lacks becomes a question mark': shown('res.setCharacterEncoding(ISO-8859-1)', 'é€😀'),
      'US-ASCII has no accents': shown('res.setCharacterEncoding(US-ASCII)'),
      'UTF-16 starts with one byte order mark': calls(
        'res.setCharacterEncoding(UTF-16) out.print(a) out.flush out.print(b)',
      ),
      'a surrogate pair may be written in halves': calls('out.printByChar(a😀b)'),
      'a locale becomes Content-Language': calls('res.setLocale(fr-CA) res.getLocale'),
      'a null locale removes Content-Language': calls('res.setLocale(de) res.setLocale(null)'),
      'a locale picks its mapped encoding': shown('res.setContentType(text/plain) res.setLocale(ja)', '日本'),
      'a locale falls back to the mapping of its language': shown(
        'res.setContentType(text/plain) res.setLocale(ja-JP)',
        '日本',
      ),
      'a mapping may name a country': shown('res.setContentType(text/plain) res.setLocale(pl-PL)', 'ł'),
      'a locale that the descriptor does not map': shown('res.setContentType(text/plain) res.setLocale(de)'),
      'a locale of English': shown('res.setContentType(text/plain) res.setLocale(en-US)'),
      'a locale does not override an explicit encoding': shown(
        'res.setContentType(text/plain;charset=UTF-8) res.setLocale(ja)',
        '日本',
      ),
      'a locale after getWriter leaves the encoding': shown(
        'res.setContentType(text/plain) out.open res.setLocale(ja)',
        '日本',
      ),
    },
  },
};
