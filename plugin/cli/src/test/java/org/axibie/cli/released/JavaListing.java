package org.axibie.cli.released;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axibie.solver.Problem;

/** The lines of a {@link Listing} for the public types of the library. */
final class JavaListing {
    private static final List<String> PACKAGES = List.of("org.axibie.solver", "org.axibie.solver.geometry");

    private JavaListing() {}

    static List<String> ofLibrary() throws IOException, ClassNotFoundException, URISyntaxException {
        Path classes = Path.of(Problem.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        if (Files.isDirectory(classes)) {
            return under(classes);
        }
        try (FileSystem jar = FileSystems.newFileSystem(classes)) {
            return under(jar.getPath("/"));
        }
    }

    private static List<String> under(Path root) throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        for (String name : PACKAGES) {
            try (Stream<Path> files = Files.list(root.resolve(name.replace('.', '/')))) {
                for (Path file : files.toList()) {
                    String[] parts = file.getFileName().toString().split("\\.");
                    if (parts.length == 2 && "class".equals(parts[1])) {
                        lines.addAll(of(Class.forName(name + "." + parts[0], false, Problem.class.getClassLoader())));
                    }
                }
            }
        }
        return lines;
    }

    private static boolean visible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
    }

    static List<String> of(Class<?> type) {
        if (!visible(type)) {
            return List.of();
        }
        List<String> facts = new ArrayList<>();
        facts.add(kind(type));
        addSupertypes(type, facts);
        boolean open = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || type.getConstructors().length > 0);
        if (open) {
            facts.add("subtype");
        }
        if (!Modifier.isAbstract(type.getModifiers())) {
            for (Constructor<?> constructor : type.getConstructors()) {
                facts.add("new" + parameters(constructor));
            }
        }
        for (Field field : type.getFields()) {
            facts.add(scope(field) + field.getGenericType().getTypeName() + " " + field.getName());
        }
        for (Method method : type.getMethods()) {
            String signature =
                    method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
            if (method.getDeclaringClass().getName().startsWith("org.axibie.") && !isObjectMethod(method)) {
                facts.add(scope(method) + signature);
            }
            if (open && Modifier.isAbstract(method.getModifiers())) {
                facts.add("subtype" + Listing.REQUIRES + signature);
            }
        }
        return facts.stream()
                .map(fact -> ("java " + type.getName() + ": " + fact).replace("org.axibie.solver.", ""))
                .toList();
    }

    private static boolean isObjectMethod(Method method) {
        return List.of("equals", "hashCode", "toString").contains(method.getName());
    }

    /** Records, enums and sealed types break patterns and switches when they grow, so one line holds all their parts. */
    private static String kind(Class<?> type) {
        if (type.isRecord()) {
            return "record " + joined(type.getRecordComponents(), RecordComponent::getName);
        }
        if (type.isEnum()) {
            return "enum " + joined(type.getEnumConstants(), constant -> ((Enum<?>) constant).name());
        }
        String kind = type.isInterface() ? "interface" : "class";
        if (type.isSealed() && Arrays.stream(type.getPermittedSubclasses()).allMatch(JavaListing::visible)) {
            return kind + " permits "
                    + Arrays.stream(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted()
                            .collect(Collectors.joining(", "));
        }
        return kind;
    }

    private static void addSupertypes(Class<?> type, List<String> facts) {
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class && !type.isRecord()) {
            parents.add(type.getSuperclass());
        }
        // What an enum inherits is the platform's, and varies with it.
        parents.remove(Enum.class);
        for (Class<?> parent : parents) {
            if (visible(parent)) {
                facts.add("is a " + parent.getName());
            }
            addSupertypes(parent, facts);
        }
    }

    private static String scope(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable member) {
        Type[] thrown = member.getGenericExceptionTypes();
        return "(" + joined(member.getGenericParameterTypes(), Type::getTypeName) + (member.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + joined(thrown, Type::getTypeName));
    }

    private static <T> String joined(T[] parts, Function<T, String> name) {
        return Arrays.stream(parts).map(name).collect(Collectors.joining(", "));
    }
}
