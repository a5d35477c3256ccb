/** Pages for the `sql` tags. `node record.js` runs them on Tomcat, on SQLite, and writes answers.json. */
import { join } from 'node:path';
import { webXml } from '../../../../../test-support/app.js';

const HEAD =
  '<%@ taglib prefix="sql" uri="http://java.sun.com/jsp/jstl/sql" %><%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>';
const ALL = 'select id, Name from item order by id';
const ROWS =
  '<c:forEach var="row" items="${r.rows}">${row.id}:${row.NAME} </c:forEach>${r.rowCount} ${r.limitedByMaxRows}';
const COUNT = '<sql:query var="n">select count(*) n from item</sql:query>${n.rows[0].n}';
const query = (attributes) => `<sql:query var="r" sql="${ALL}" ${attributes}/>${ROWS}`;
const failing = (body) => `<c:catch var="e">${body}</c:catch>\${e['class'].simpleName} \${e.cause != null}`;
const insert = (id) => `<sql:update>insert into item values (${id}, 'new')</sql:update>`;

export const CASES = {
  'rows by name, in any case': query(''),
  'rows by index, and column names': `<sql:query var="r">${ALL}</sql:query>\${r.rowsByIndex[1][1]} \${r.columnNames[0]} \${r.columnNames[1]}`,
  'a row is a sorted map':
    '<sql:query var="r">select name z, id A, null m from item</sql:query>${r.rows[0]} [${r.rows[0].none}]',
  'a repeated column': '<sql:query var="r">select 1 a, 2 A</sql:query>${r.rows[0]} ${r.rowsByIndex[0][0]}',
  'no rows':
    '<sql:query var="r">select id from item where 0</sql:query>${r.rowCount} ${empty r.rows} ${r.columnNames[0]}',
  startRow: query('startRow="1"'),
  maxRows: query('maxRows="2"'),
  'maxRows that is just enough': query('maxRows="3"'),
  'startRow and maxRows': query('startRow="1" maxRows="1"'),
  'maxRows of 0': query('maxRows="0"'),
  'startRow past the end': query('startRow="9"'),
  'maxRows below -1': failing(query('maxRows="-2"')),
  'startRow below 0': failing(query('startRow="-1"')),
  'maxRows as a setting': `<c:set var="jakarta.servlet.jsp.jstl.sql.maxRows.page" value="1"/>${query('')}`,
  'a scope': '<sql:query var="r" scope="request">select 1</sql:query>${requestScope.r.rowCount} ${empty pageScope.r}',
  'the attribute before the body': '<sql:query var="r" sql="select 1 a">select 2 a</sql:query>${r.rows[0].a}',
  parameters: `<sql:query var="r">select ? a, ? b, ? c, ? d, ? e <sql:param value="it's"/><sql:param value="\${1 + 1}"/><sql:param>  body  </sql:param><sql:param value="\${null}"/><sql:param> </sql:param></sql:query>\${r.rows[0]}`,
  'a null date': '<sql:query var="r">select ? a <sql:dateParam value="${null}"/></sql:query>${r.rows[0]}',
  dates: `<jsp:useBean id="d" class="java.util.Date"/><c:set target="\${d}" property="time" value="86401000"/><sql:query var="r">select ? a, ? b, ? c <sql:dateParam value="\${d}"/><sql:dateParam value="\${d}" type="DATE"/><sql:dateParam value="\${d}" type="time"/></sql:query>\${r.rows[0]}`,
  'a date of no type': `<jsp:useBean id="d" class="java.util.Date"/>${failing('<sql:query var="r">select ? <sql:dateParam value="${d}" type="day"/></sql:query>')}`,
  'an update gives its count': `<sql:update var="u">update item set name = ? where id > 1<sql:param value="x"/></sql:update>\${u} ${query('')}`,
  'a transaction commits': `<sql:transaction>a${insert(7)}b${insert(8)}${COUNT}</sql:transaction> ${COUNT}`,
  'a transaction rolls back': `${failing(`<sql:transaction isolation="serializable">${insert(7)}${insert(1)}</sql:transaction>`)} ${COUNT}`,
  'an unknown isolation': failing('<sql:transaction isolation="strict">x</sql:transaction>'),
  'a data source inside a transaction':
    '<sql:transaction><sql:update dataSource="jdbc/test">delete from item</sql:update></sql:transaction>',
  'wrong SQL': failing('<sql:query var="r">select * from nothing</sql:query>'),
  'the message has the SQL': '<c:catch var="e"><sql:update>delete from nothing</sql:update></c:catch>${e.message}',
  'no SQL': failing('<sql:query var="r"> </sql:query>'),
  'a parameter outside': '<sql:param value="1"/>',
  'a JNDI name': query('dataSource="jdbc/test"'),
  'a URL and a driver in one text': query('dataSource="${initParam.url},org.sqlite.JDBC"'),
  'an unknown name': failing(query('dataSource="jdbc/none"')),
  'a null data source': failing(query('dataSource="${null}"')),
  'a data source of another type': failing(query('dataSource="${1}"')),
  'setDataSource with a variable': `<sql:setDataSource var="d" driver="org.sqlite.JDBC" url="\${initParam.url}" user="" password=""/>${query('dataSource="${d}"')}`,
  'setDataSource as the default': `<sql:setDataSource url="jdbc:sqlite::memory:"/>${failing(query(''))}`,
  'setDataSource from a name': `<sql:setDataSource var="d" dataSource="jdbc/test" scope="request"/>${query('dataSource="${requestScope.d}"')}`,
};

const RESET = `<sql:update>create table if not exists item (id integer primary key, Name text)</sql:update><sql:update>delete from item</sql:update><sql:update>insert into item values (1, 'one'), (2, 'two'), (3, null)</sql:update>`;

const parameter = (name, value) =>
  `<context-param><param-name>${name}</param-name><param-value>${value}</param-value></context-param>`;

/** The application, with its database in `folder`. */
export function filesFor(folder) {
  const url = `jdbc:sqlite:${join(folder, 'test.db')}`;
  return {
    'META-INF/context.xml': `<Context><Resource name="jdbc/test" type="javax.sql.DataSource" driverClassName="org.sqlite.JDBC" url="${url}" maxTotal="1" maxWaitMillis="3000"/></Context>`,
    'WEB-INF/web.xml': webXml(
      parameter('jakarta.servlet.jsp.jstl.sql.dataSource', 'jdbc/test') + parameter('url', url),
    ).replace('6.1', '6.0'),
    ...Object.fromEntries(Object.values(CASES).map((page, index) => [`${index}.jsp`, HEAD + RESET + page])),
  };
}
