<%@ tag description="The fields of an entry, filled in if there is one" pageEncoding="UTF-8" %>
<%@ attribute name="entry" type="java.lang.Object" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<label>Title <input name="title" required maxlength="200" value="<c:out value="${entry.title}" />" /></label>
<label>Text <textarea name="body" required maxlength="20000" rows="6"><c:out value="${entry.body}" /></textarea></label>
