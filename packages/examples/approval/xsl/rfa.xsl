<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns one request, or the list of them, into a page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" doctype-system="about:legacy-compat"/>

  <!-- The application's path, taken from the href by which the document names this file. -->
  <xsl:variable name="base"
    select="substring-before(substring-after(/processing-instruction('xml-stylesheet'), 'href=&quot;'), '/xsl/rfa.xsl')"/>

  <xsl:template match="/">
    <html lang="en">
      <head>
        <title>Approvals</title>
        <link rel="stylesheet" href="{$base}/style.css"/>
      </head>
      <body>
        <header>
          <h1><a href="{$base}/inbox/">Approvals</a></h1>
          <p>Your browser made this page from XML with rfa.xsl. View the source to see the XML.</p>
        </header>
        <main><xsl:apply-templates select="//rfa"/></main>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="rfa">
    <article>
      <h2><a href="{$base}/inbox/{@id}"><xsl:value-of select="concat(type, ', no. ', @id)"/></a></h2>
      <p class="text"><xsl:value-of select="description"/></p>
      <dl>
        <dt>State</dt>
        <dd><xsl:value-of select="state"/></dd>
        <dt>Author</dt>
        <dd><xsl:value-of select="author"/></dd>
        <xsl:for-each select="approvers/approver">
          <dt>Approver</dt>
          <dd><xsl:value-of select="person"/></dd>
        </xsl:for-each>
      </dl>
      <table>
        <xsl:for-each select="history/action">
          <tr>
            <th scope="row"><xsl:value-of select="translate(substring(@dateTime, 1, 16), 'T', ' ')"/> UTC</th>
            <td><xsl:value-of select="concat(activity, ' by ', user)"/></td>
            <td class="text"><xsl:value-of select="comments"/></td>
          </tr>
        </xsl:for-each>
      </table>
    </article>
  </xsl:template>
</xsl:stylesheet>
