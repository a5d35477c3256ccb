// For record-overloads.js. Reads names of classes, and prints each with the methods that a subclass inherits from it.
import java.io.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

public class ListOverloads {
    /** The library has these packages in one module. */
    private static final List<String> SUBPACKAGES = List.of("", ".http", ".descriptor", ".tagext");

    private static Class<?> find(String name) {
        int dot = name.lastIndexOf('.');
        for (String subpackage : SUBPACKAGES) {
            try {
                return Class.forName(name.substring(0, dot) + subpackage + name.substring(dot), false, ListOverloads.class.getClassLoader());
            } catch (ClassNotFoundException e) {
                // Try the next.
            }
        }
        return null;
    }

    private static String signature(Method method) {
        List<String> types = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            String erased = parameter.getType().getCanonicalName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
            boolean isOfClass = parameter.getParameterizedType() instanceof TypeVariable<?> variable && variable.getGenericDeclaration() instanceof Class;
            types.add(isOfClass ? "?" : parameter.isVarArgs() ? erased.replaceFirst("\\[]$", "...") : erased);
        }
        return method.getName() + "(" + String.join(",", types) + ")";
    }

    public static void main(String[] args) {
        new BufferedReader(new InputStreamReader(System.in)).lines().forEach(name -> {
            Class<?> type = find(name);
            if (type == null || Modifier.isFinal(type.getModifiers()) || type.isSealed()) return;
            Stream<Method> declared = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass).flatMap(each -> Stream.of(each.getDeclaredMethods()));
            Stream<Method> inherited = Stream.concat(Stream.of(type.getMethods()), declared.filter(method -> Modifier.isProtected(method.getModifiers())));
            Stream<String> signatures = inherited.filter(method -> !method.isBridge() && !Modifier.isStatic(method.getModifiers())).map(ListOverloads::signature);
            System.out.println(name + " " + signatures.distinct().sorted().collect(Collectors.joining(" ")));
        });
    }
}
