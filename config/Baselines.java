import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Writes each module's baseline.jar: the promised classes of a fairpool.jar, and every type that they reach. */
public final class Baselines {
    private static final List<String> MODULES =
            List.of("api", "inputs", "plugins", "valuation", "engine", "verification", "reports", "papers");

    private final Set<Type> reached = new HashSet<>();

    /** The argument is the jar, which is also the class path. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        String promised = "org/fairpool/(api/.*|verification/.*|%s|%s|%s)\\.class"
                .formatted(promised("engine"), promised("reports"), promised("papers"));
        Baselines baselines = new Baselines();
        try (ZipFile jar = new ZipFile(arguments[0])) {
            for (ZipEntry entry : jar.stream().filter(each -> each.getName().matches(promised)).toList()) {
                String name = entry.getName().replace(".class", "").replace('/', '.');
                baselines.reach(Class.forName(name, false, ClassLoader.getSystemClassLoader()));
            }
            for (String module : MODULES) {
                baselines.write(module, jar);
            }
        }
    }

    /** A pattern for the classes that the manual's table names for an artifact. */
    private static String promised(String artifact) throws IOException {
        List<String> named = Files.readAllLines(Path.of("docs/compatibility.md")).stream()
                .filter(line -> line.startsWith("| `fairpool-" + artifact + "`"))
                .flatMap(line -> Pattern.compile("`([A-Z]\\w+)`").matcher(line).results())
                .map(name -> name.group(1))
                .toList();
        return artifact + "/(\\w+/)?(" + String.join("|", named) + ")";
    }

    private void reach(Type... types) {
        for (Type type : types) {
            if (type instanceof Class<?> array && array.isArray()) {
                reach(array.componentType());
            } else if (type instanceof Class<?> plain && isOffered(plain) && reached.add(plain)) {
                reachFrom(plain);
            } else if (type instanceof ParameterizedType generic) {
                reach(generic.getRawType());
                reach(generic.getActualTypeArguments());
            } else if (type instanceof GenericArrayType array) {
                reach(array.getGenericComponentType());
            } else if (type instanceof WildcardType wildcard) {
                reach(wildcard.getUpperBounds());
                reach(wildcard.getLowerBounds());
            } else if (type instanceof TypeVariable<?> variable && reached.add(variable)) {
                reach(variable.getBounds());
            }
        }
    }

    private static boolean isOffered(Class<?> type) {
        return type.getName().startsWith("org.fairpool.")
                && isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private void reachFrom(Class<?> type) {
        reach(type.getGenericSuperclass(), type.getEnclosingClass());
        reach(type.getGenericInterfaces());
        reach(type.getDeclaredClasses());
        Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .map(Field::getGenericType)
                .forEach(this::reach);
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member.getModifiers()))
                .forEach(member -> {
                    reach(member.getGenericParameterTypes());
                    reach(member.getGenericExceptionTypes());
                    if (member instanceof Method method) {
                        reach(method.getGenericReturnType());
                    }
                });
    }

    private void write(String module, ZipFile jar) throws IOException {
        List<String> files = reached.stream()
                .filter(Class.class::isInstance)
                .map(type -> type.getTypeName().replace('.', '/'))
                .filter(name -> Files.exists(Path.of(module, "src/main/java", name.replaceFirst("\\$.*", "") + ".java")))
                .map(name -> name + ".class")
                .sorted()
                .toList();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(module, "baseline.jar")))) {
            for (String file : files) {
                ZipEntry entry = new ZipEntry(file);
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                try (InputStream in = jar.getInputStream(jar.getEntry(file))) {
                    in.transferTo(out);
                }
            }
        }
        System.out.println(module + "/baseline.jar: " + files.size() + " classes");
    }
}
