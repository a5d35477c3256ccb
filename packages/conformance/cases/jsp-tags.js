export default {
 "app": "jsp",
 "sections": {
  "Pages 7.1.4": {
   "an iteration tag": "GET /tags/repeat.jsp",
   "a body tag": "GET /tags/shout.jsp",
   "a tagdependent body": "GET /tags/raw.jsp",
   "SKIP_PAGE": "GET /tags/stop.jsp",
   "SKIP_PAGE in a fragment": "GET /tags/stop-fragment.jsp",
   "SkipPageException ends only the included page": "GET /tags/skip.jsp",
   "TryCatchFinally": "GET /tags/guard.jsp",
   "findAncestorWithClass through other tags": "GET /tags/ancestor.jsp",
   "a simple tag runs its fragments": "GET /tags/frame.jsp",
   "dynamic attributes": "GET /tags/dynamic.jsp",
   "jsp:attribute is converted": "GET /tags/named.jsp"
  },
  "Pages 7.3": {
   "functions of a TLD": "GET /tags/functions.jsp",
   "a JSP 1.1 TLD named in web.xml": "GET /tags/configured.jsp",
   "a TLD by its path": "GET /tags/by-path.jsp",
   "a tag file that a TLD lists": "GET /tags/listed.jsp"
  },
  "Pages 8.3": {
   "a tag file keeps its line ends": "GET /tags/hello.jsp",
   "attributes are converted to their types": "GET /tags/types.jsp",
   "an attribute that is a bean": "GET /front?to=/tags/bean.jsp",
   "a tag file has its own page scope": "GET /tags/scopes.jsp",
   "a layout with fragments": "GET /tags/layout.jsp",
   "doBody and invoke into variables": "GET /tags/keep.jsp",
   "doBody and invoke of nothing": "GET /tags/keep-nothing.jsp",
   "variables of the three scopes": "GET /tags/variables.jsp",
   "a variable named by an attribute": "GET /tags/alias.jsp",
   "dynamic attributes of a tag file": "GET /tags/file-dynamic.jsp",
   "a tag file that calls itself": "GET /tags/recursion.jsp",
   "a tagdependent tag file": "GET /tags/verbatim.jsp",
   "doBody inside the body of another tag": "GET /tags/wrap.jsp",
   "forward from a tag file": "GET /tags/leave.jsp",
   "a tag file in a subfolder, with settings and an include": "GET /tags/sub.jsp",
   "implicit.tld sets the version of tag files": "GET /tags/implicit.jsp"
  }
 }
};
