// Lists the JDK's public classes, by which the report tells a typo from a class that Nodelet lacks.
// Run: java packages/port/scripts/ListJdkClasses.java > packages/port/scripts/jdk-classes.txt
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.*;
import java.util.*;

public class ListJdkClasses {
    private static final String WANTED =
        "(java|javax\\.(crypto|imageio|naming|net|sql|swing$|xml\\.(parsers|transform|xpath))|org\\.w3c\\.dom$|org\\.xml\\.sax)\\b.*";

    public static void main(String[] args) throws Exception {
        FileSystem image = FileSystems.getFileSystem(URI.create("jrt:/"));
        SortedMap<String, SortedSet<String>> classes = new TreeMap<>();
        for (Module module : ModuleLayer.boot().modules()) {
            for (ModuleDescriptor.Exports exports : module.getDescriptor().exports()) {
                String name = exports.source();
                if (exports.isQualified() || !name.matches(WANTED)) continue;
                Path folder = image.getPath("/modules", module.getName(), name.replace('.', '/'));
                try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.class")) {
                    for (Path file : files) {
                        String simple = file.getFileName().toString().replace(".class", "");
                        if (simple.matches("\\w+") && Modifier.isPublic(Class.forName(module, name + "." + simple).getModifiers()))
                            classes.computeIfAbsent(name, key -> new TreeSet<>()).add(simple);
                    }
                }
            }
        }
        classes.forEach((name, simple) -> System.out.println(name + " " + String.join(" ", simple)));
    }
}
