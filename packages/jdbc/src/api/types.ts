import type { int } from '@nodelet/java';

/** The codes of SQL's types. */
export abstract class Types {
  static readonly BIT: int = -7;
  static readonly TINYINT: int = -6;
  static readonly SMALLINT: int = 5;
  static readonly INTEGER: int = 4;
  static readonly BIGINT: int = -5;
  static readonly FLOAT: int = 6;
  static readonly REAL: int = 7;
  static readonly DOUBLE: int = 8;
  static readonly NUMERIC: int = 2;
  static readonly DECIMAL: int = 3;
  static readonly CHAR: int = 1;
  static readonly VARCHAR: int = 12;
  static readonly LONGVARCHAR: int = -1;
  static readonly DATE: int = 91;
  static readonly TIME: int = 92;
  static readonly TIMESTAMP: int = 93;
  static readonly BINARY: int = -2;
  static readonly VARBINARY: int = -3;
  static readonly LONGVARBINARY: int = -4;
  static readonly NULL: int = 0;
  static readonly OTHER: int = 1111;
  static readonly JAVA_OBJECT: int = 2000;
  static readonly DISTINCT: int = 2001;
  static readonly STRUCT: int = 2002;
  static readonly ARRAY: int = 2003;
  static readonly BLOB: int = 2004;
  static readonly CLOB: int = 2005;
  static readonly REF: int = 2006;
  static readonly DATALINK: int = 70;
  static readonly BOOLEAN: int = 16;
  static readonly ROWID: int = -8;
  static readonly NCHAR: int = -15;
  static readonly NVARCHAR: int = -9;
  static readonly LONGNVARCHAR: int = -16;
  static readonly NCLOB: int = 2011;
  static readonly SQLXML: int = 2009;
  static readonly REF_CURSOR: int = 2012;
  static readonly TIME_WITH_TIMEZONE: int = 2013;
  static readonly TIMESTAMP_WITH_TIMEZONE: int = 2014;
}
