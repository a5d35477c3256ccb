export default {
 "app": "jsp",
 "sections": {
  "Pages 5.1": {
   "getProperty prints as Java does": "GET /actions/defaults.jsp",
   "the body of useBean runs only for a new bean": [    "GET /actions/bean-body.jsp?n=a",
    "GET /actions/bean-body.jsp?n=b"
   ],
   "useBean in each scope": "GET /actions/bean-scopes.jsp",
   "useBean with a type finds what a servlet left": "GET /front?to=/actions/bean-type.jsp",
   "useBean with only a type needs the bean to exist": "GET /actions/bean-absent.jsp",
   "useBean of a JDK class": "GET /actions/bean-jdk.jsp",
   "useBean with beanName": "GET /actions/bean-name.jsp"
  },
  "Pages 5.2": {
   "property=\"*\" converts each type": "GET /actions/star.jsp?name=Ann&age=7&height=2&member=on&rank=-3&initial=xyz&tags=a&tags=b&scores=1&scores=2&other=1&broken=1",
   "property=\"*\" skips empty values": "GET /actions/star.jsp?name=&age=&rank=&member=yes&tags=",
   "property=\"*\" fails on a bad number": "GET /actions/star.jsp?age=seven",
   "property=\"*\" refuses a number with spaces": "GET /actions/star.jsp?age=+7",
   "property=\"*\" reads a form": {
    "request": "POST /actions/star.jsp",
    "form": "name=%C3%A9&height=1e3&member=TRUE&__proto__=x&constructor=y"
   },
   "setProperty from a parameter": "GET /actions/set-param.jsp?name=Bo&years=4",
   "setProperty from text": "GET /actions/set-text.jsp",
   "setProperty from EL": "GET /actions/set-el.jsp",
   "setProperty of an unknown property": "GET /actions/set-unknown.jsp"
  },
  "Pages 5.4": {
   "include with parameters": "GET /actions/include.jsp?a=outer",
   "include of non-ASCII parameters": "GET /actions/include-unicode.jsp",
   "a relative include is relative to the included page": "GET /actions/include-nested.jsp",
   "include of a static file": "GET /actions/include-static.jsp",
   "include by an expression and by jsp:attribute": "GET /actions/include-el.jsp",
   "an included page sets no headers": "GET /actions/include-headers.jsp",
   "flush=\"true\" commits": "GET /actions/include-flush.jsp",
   "include into the body of a tag": "GET /actions/include-body.jsp",
   "include of a missing page": "GET /actions/include-absent.jsp",
   "include of a page that fails": "GET /actions/include-fails.jsp",
   "include of a jsp-file servlet": "GET /actions/include-servlet.jsp",
   "pageContext.include": "GET /actions/context-include.jsp",
   "a servlet reads the output of a page at once": "GET /front?capture&to=/actions/captured.jsp"
  },
  "Pages 5.5": {
   "forward drops the output and ends the page": "GET /actions/forward.jsp",
   "forward with parameters": "GET /actions/forward-params.jsp?a=old&b=1",
   "forward from inside tags": "GET /actions/forward-nested.jsp",
   "forward from an included page": "GET /actions/forward-included.jsp",
   "forward to a static file": "GET /actions/forward-static.jsp",
   "forward after a flush fails": "GET /actions/forward-late.jsp",
   "pageContext.forward": "GET /actions/context-forward.jsp"
  },
  "Pages 5.14": {
   "jsp:element": "GET /actions/element.jsp",
   "jsp:plugin writes nothing": "GET /actions/plugin.jsp"
  },
  "Pages 1.4.3": {
   "errorPage replaces the output": "GET /errors/fails.jsp",
   "errorPage sees a checked exception as it is": "GET /errors/checked.jsp",
   "an errorPage that does not say isErrorPage answers 200": "GET /errors/relative.jsp",
   "errorPage after a flush is included": "GET /errors/late.jsp",
   "an error with no errorPage": "GET /errors/bare.jsp",
   "a page as the error page of a status": "GET /errors/gone.jsp"
  },
  "Pages 2.4": {
   "the default buffer": "GET /actions/buffer.jsp",
   "what is left of a buffer that has overflowed": "GET /actions/buffer-small.jsp",
   "no buffer": "GET /actions/buffer-none.jsp",
   "overflow with autoFlush off": "GET /actions/buffer-overflow.jsp",
   "a large buffer keeps a forward possible": "GET /actions/buffer-large.jsp",
   "clear and clearBuffer": "GET /actions/clear.jsp",
   "a header set late in a short page": "GET /actions/late-header.jsp"
  }
 }
};
