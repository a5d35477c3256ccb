<?xml version="1.0" encoding="UTF-8"?>
<Context>
  <Resource name="jdbc/bank" auth="Container" type="javax.sql.DataSource"
            url="${BANK_URL:-jdbc:sqlite:${NODELET_EXAMPLES_DATA:-.}/bank.db}"
            username="${BANK_USER:-}" password="${BANK_PASSWORD:-}"
            maxTotal="8" maxWaitMillis="10000"/>
</Context>
