package dev.facegraph.cli;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that some modules export to everyone, and their signatures as text. */
final class ExportedApi {
    private static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString");

    private final Map<String, Class<?>> types = new TreeMap<>();

    /** Takes any class of each module. */
    ExportedApi(Class<?>... members) throws IOException, URISyntaxException, ClassNotFoundException {
        for (Class<?> member : members) {
            Path home = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            for (ModuleReference module : ModuleFinder.of(home).findAll()) add(module);
        }
    }

    private void add(ModuleReference module) throws IOException, ClassNotFoundException {
        Set<String> packages = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(export -> export.source())
                .collect(Collectors.toSet());
        try (ModuleReader reader = module.open();
                Stream<String> files = reader.list()) {
            for (String file : files.filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .toList()) {
                String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
                if (!packages.contains(name.substring(0, name.lastIndexOf('.')))) continue;
                Class<?> type = Class.forName(name, false, getClass().getClassLoader());
                if (isVisible(type)) types.put(name, type);
            }
        }
    }

    Set<String> typeNames() {
        return types.keySet();
    }

    /** One line for each type, and one for each of its members that starts with the type's name. */
    List<String> signatures() {
        List<String> lines = new ArrayList<>();
        types.forEach((name, type) -> {
            lines.add(name + " is " + header(type));
            members(type).sorted().forEach(member -> lines.add(name + member));
        });
        return lines;
    }

    private String header(Class<?> type) {
        StringJoiner words = new StringJoiner(" ");
        if (type.isEnum()) {
            words.add("enum")
                    .add(Arrays.stream(type.getEnumConstants())
                            .map(constant -> ((Enum<?>) constant).name())
                            .toList()
                            .toString());
        } else {
            if (type.isSealed()) words.add("sealed");
            if (!type.isInterface() && Modifier.isAbstract(type.getModifiers())) words.add("abstract");
            if (!type.isRecord() && Modifier.isFinal(type.getModifiers())) words.add("final");
            words.add((type.isInterface() ? "interface" : type.isRecord() ? "record" : "class")
                    + generics(type.getTypeParameters()));
        }
        List<String> parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
                .toList();
        if (!parents.isEmpty()) words.add("extends " + String.join(", ", parents));
        return words.toString();
    }

    private static Stream<String> members(Class<?> type) {
        Stream<String> fields = Arrays.stream(type.getDeclaredFields())
                .filter(field -> isVisible(field) && !field.isEnumConstant())
                .map(ExportedApi::field);
        Stream<String> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(ExportedApi::isVisible)
                .map(constructor -> ".new" + parameters(constructor));
        Stream<String> methods = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> isVisible(method) && !OBJECT_METHODS.contains(method.getName()))
                .filter(method -> !(type.isEnum() && method.getName().matches("values|valueOf")))
                .map(ExportedApi::method);
        return Stream.of(fields, constructors, methods).flatMap(members -> members);
    }

    private static String field(Field field) {
        return "." + field.getName() + ": " + name(field.getAnnotatedType())
                + modifiers(field, Modifier.STATIC | Modifier.FINAL);
    }

    private static String method(Method method) {
        return "." + method.getName() + parameters(method) + ": " + name(method.getAnnotatedReturnType())
                + modifiers(method, Modifier.STATIC | Modifier.ABSTRACT);
    }

    private static String parameters(Executable executable) {
        String thrown = Arrays.stream(executable.getGenericExceptionTypes())
                .map(type -> " throws " + type.getTypeName())
                .collect(Collectors.joining());
        return generics(executable.getTypeParameters())
                + Arrays.stream(executable.getAnnotatedParameterTypes())
                        .map(ExportedApi::name)
                        .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? "...)" : ")"))
                        .replace("[]...", "...")
                + thrown;
    }

    private static String generics(TypeVariable<?>[] variables) {
        StringJoiner list = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (TypeVariable<?> variable : variables) {
            list.add(variable.getName() + " extends "
                    + Arrays.stream(variable.getBounds()).map(Type::getTypeName).collect(Collectors.joining(" & ")));
        }
        return list.toString();
    }

    private static String name(AnnotatedType type) {
        return type.getType().getTypeName() + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
    }

    private static String modifiers(Member member, int telling) {
        int modifiers = member.getModifiers() & (telling | Modifier.PROTECTED);
        return modifiers == 0 ? "" : " " + Modifier.toString(modifiers);
    }

    private static boolean isVisible(Class<?> type) {
        return isOpen(type.getModifiers())
                && !type.isSynthetic()
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return isOpen(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isOpen(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
