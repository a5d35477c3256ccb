<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %><jsp:useBean id="cart" class="shop.Cart"/>${cart.owner == null} ${cart["empty"]} ${cart.count = 3} ${cart.total} ${cart.share(2)} ${cart.share(1, 1) + 1 > 3} ${cart[param.name]}
<c:set target="${cart}" property="owner" value="ann"/><c:forEach items="${cart.parts}" var="part">(${part.owner.length()} ${part.total > 1 ? part.total : "none"})</c:forEach>
${cart.clear()}<c:if test="${cart.isEmpty() and not empty cart.owner}"><c:out value="${cart.owner}"/></c:if> ${cart.log}
<c:catch var="fault">${cart.lost}</c:catch>${fault.cause.message}
