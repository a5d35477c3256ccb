import { MATCH_VALUE } from './support/reasons.js';
import { differs } from './support/steps.js';

export default {
  app: 'mapping',
  sections: {
    12.1: {
      'an exact match beats a prefix': 'GET /shop/cart',
      'an exact match beats a prefix and an extension': 'GET /shop/list.do',
      'a trailing slash is no exact match': 'GET /shop/cart/',
      'a prefix beats an extension': 'GET /shop/other.do',
      'the longest prefix wins': 'GET /shop/admin/users/7',
      'a prefix matches whole segments': 'GET /shop/administrator',
      'a longer first segment is not the prefix': 'GET /shopping',
      'an extension matches at any depth': 'GET /one/two/save.do',
      'the extension follows the last dot': 'GET /archive.tar.gz',
      'an extension in the middle of a name does not match': 'GET /save.do.bak',
      'an extension of a folder does not match': 'GET /save.do/more',
      'a name that is only an extension': 'GET /.do',
      'an extension in the query does not match': 'GET /page?next=save.do',
      'an extension in a path parameter does not match': 'GET /page;x.do',
      'an extension before a path parameter matches': 'GET /save.do;v=1.2',
      'a path is case-sensitive': 'GET /Shop/cart',
      'an extension is case-sensitive': 'GET /save.DO',
      'WEB-INF is refused before any mapping': 'GET /WEB-INF/save.do',
    },
    12.2: {
      'a prefix matches itself, with no path info': differs('GET /shop', MATCH_VALUE, {
        reworded: ['value null', "value ''"],
      }),
      'a prefix and a slash has the path info /': 'GET /shop/',
      'the empty pattern is the context root': 'GET /',
      'the context root without its slash': { request: 'GET /mapping', absolute: true },
      'the default servlet gets the whole path': 'GET /no/such/page',
      'a pattern that ends in a slash is exact': ['GET /folder/', 'GET /folder', 'GET /folder/x'],
      'a star elsewhere is an ordinary character': ['GET /star*', 'GET /starling'],
      'a pattern is matched against the decoded path': 'GET /caf%C3%A9',
    },
    '12.2.1': { "the application's *.jsp replaces the implicit one": 'GET /page.jsp' },
  },
};
