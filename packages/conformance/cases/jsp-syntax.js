export default {
 "app": "jsp",
 "sections": {
  "Pages 1.3": {
   "text keeps its line ends and spaces": "GET /syntax/text.jsp",
   "an empty page": "GET /syntax/empty.jsp",
   "directives and comments leave their line ends": "GET /syntax/lines.jsp",
   "a comment hides tags and expressions": "GET /syntax/comment.jsp",
   "an undeclared prefix is text": "GET /syntax/undeclared.jsp",
   "directives written as elements": "GET /syntax/elements.jsp",
   "spaces inside directives and tags": "GET /syntax/spaces.jsp",
   "jsp:text with CDATA and EL": "GET /syntax/jsp-text.jsp",
   "a script that is only a comment": "GET /syntax/only-comment.jsp"
  },
  "Pages 1.6": {
   "escapes in template text": "GET /syntax/escapes.jsp",
   "escapes in attributes": "GET /syntax/attribute-escapes.jsp",
   "quotes in an expression in an attribute": "GET /syntax/attribute-el.jsp",
   "braces and quotes in an expression in text": "GET /syntax/text-el.jsp",
   "isELIgnored holds for text before the directive": "GET /syntax/el-ignored.jsp",
   "deferred syntax allowed as text": "GET /syntax/deferred.jsp"
  },
  "Pages 3.3.8": {
   "trimDirectiveWhitespaces": "GET /syntax/trim.jsp"
  },
  "Pages 1.10.1": {
   "a content type with no charset": "GET /syntax/type.jsp?a=%C3%A9",
   "a content type with spaces and parameters": "GET /syntax/type-spaces.jsp",
   "the same setting twice": "GET /syntax/twice.jsp",
   "session=\"false\" makes no session": "GET /syntax/no-session.jsp",
   "info": "GET /syntax/info.jsp",
   "imports serve EL": "GET /syntax/import.jsp"
  },
  "Pages 1.10.3": {
   "static includes nest, by relative paths": "GET /syntax/include.jsp",
   "an included file declares libraries and settings": "GET /syntax/include-taglibs.jsp",
   "each included file has its own encoding": "GET /syntax/include-encoding.jsp"
  },
  "Pages 4.1": {
   "no encoding means ISO-8859-1": "GET /syntax/latin.jsp",
   "UTF-8 that is not declared is read as ISO-8859-1": "GET /syntax/undeclared-utf8.jsp",
   "pageEncoding sets the charset of the response": "GET /syntax/page-encoding.jsp?a=%E2%82%AC",
   "pageEncoding and contentType differ": "GET /syntax/both-encodings.jsp",
   "the charset of contentType is the encoding of the page": "GET /syntax/shift-jis.jsp",
   "a UTF-8 byte-order mark": "GET /syntax/bom.jsp",
   "a UTF-16 byte-order mark": "GET /syntax/utf16.jsp",
   "an encoding in a comment does not count": "GET /syntax/commented-encoding.jsp"
  },
  "Pages 11.1": {
   "a page is a welcome file": "GET /syntax/",
   "POST": "POST /parts/method.jsp",
   "HEAD": "HEAD /parts/method.jsp",
   "OPTIONS": "OPTIONS /parts/method.jsp",
   "PUT is refused": "PUT /parts/method.jsp",
   "an error page takes any method": "DELETE /syntax/any-method.jsp",
   "a missing page": "GET /syntax/absent.jsp",
   "a page under WEB-INF is hidden": "GET /WEB-INF/document.jsp",
   "a jsp-file servlet with a wildcard": "GET /document/24/a",
   "a name with a space": "GET /syntax/two%20words.jsp"
  },
  "Pages 3.3": {
   "preludes and codas": "GET /groups/framed/page.jsp",
   "preludes of two groups add up": "GET /groups/framed/twice.jsp",
   "el-ignored and page-encoding": "GET /groups/plain/page.jsp",
   "the closest group wins, property by property": "GET /groups/plain/exact.jsp",
   "a directive overrides its group": "GET /groups/plain/own.jsp",
   "trimming, deferred syntax, content type and buffer": "GET /groups/tidy/page.jsp",
   "error-on-el-not-found": "GET /groups/strict/unknown.jsp",
   "scripting-invalid": "GET /groups/strict/script.jsp",
   "error-on-undeclared-namespace": "GET /groups/strict/prefix.jsp",
   "a group makes files of another extension pages": "GET /groups/page.view"
  },
  "Pages 6.2": {
   "a document gets a declaration, and loses white space and comments": "GET /syntax/plain.jspx",
   "jsp:root gives no declaration": "GET /syntax/root.jspx",
   "entities and CDATA in a document": "GET /syntax/entities.jspx",
   "attributes in a document": "GET /syntax/attributes.jspx?a=%3C%22",
   "jsp:output": "GET /syntax/output.jspx",
   "jsp:output with a system identifier and a declaration": "GET /syntax/output-system.jspx",
   "the prolog names the encoding": "GET /syntax/prolog.jspx",
   "a .jsp that begins with jsp:root is a document": "GET /syntax/root-jsp.jsp",
   "tag files and libraries in a document": "GET /syntax/tags.jspx",
   "jsp:attribute in a document": "GET /syntax/named.jspx",
   "a document includes a page in standard syntax": "GET /syntax/include.jspx"
  },
  "Pages 1.4.1": {
   "refuses an unclosed tag": "GET /faulty/unclosed.jsp",
   "refuses a stray end tag": "GET /faulty/stray.jsp",
   "refuses an unclosed expression": "GET /faulty/unclosed-el.jsp",
   "refuses a deferred expression in text": "GET /faulty/deferred.jsp",
   "refuses an unknown URI": "GET /faulty/uri.jsp",
   "refuses an unknown tag": "GET /faulty/tag.jsp",
   "refuses an unknown attribute": "GET /faulty/attribute.jsp",
   "refuses a missing attribute": "GET /faulty/required.jsp",
   "refuses an expression in a fixed attribute": "GET /faulty/fixed.jsp",
   "refuses settings that conflict": "GET /faulty/conflict.jsp",
   "refuses a missing static include": "GET /faulty/include.jsp",
   "refuses a body in an empty tag": "GET /faulty/body.jsp",
   "refuses text in c:choose": "GET /faulty/choose.jsp",
   "refuses a missing bean class": "GET /faulty/class.jsp",
   "refuses a document that is not well-formed": "GET /faulty/xml.jspx"
  }
 }
};
