export default {
  app: 'plain',
  sections: {
    10.13: {
      'an application of static files needs no web.xml': 'GET /index.html',
      'index.html is a default welcome file': 'GET /',
      'index.htm is a default welcome file': 'GET /htm/',
      'a missing file is 404': 'GET /missing.html',
      'a file with a trailing slash is 404': 'GET /index.html/',
      'an annotated servlet needs no web.xml': 'GET /hello',
      'a folder with no welcome file is not listed': 'GET /files/',
    },
  },
};
