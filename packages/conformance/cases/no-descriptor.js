export default {
  app: 'plain',
  sections: {
    10.13: {
      'an application of static files needs no web.xml': 'GET /index.html',
      'index.html is a default welcome file': 'GET /',
      'index.htm is a default welcome file': 'GET /htm/',
      'a missing file is 404': 'GET /missing.html',
    },
  },
};
