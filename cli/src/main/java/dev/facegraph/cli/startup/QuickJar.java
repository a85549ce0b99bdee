package dev.facegraph.cli.startup;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Copies the runnable jar with Facegraph's lambdas turned into ordinary classes. Java 17 links each lambda when it is
 * first reached, even with a class data archive, and on one part that takes over a tenth of the run.
 */
public final class QuickJar {
    private static final String SUFFIX = ".class";

    private QuickJar() {}

    /** Takes the jar and the name of its copy, and prints Facegraph's classes as a list for class data sharing. */
    public static void main(String[] args) throws IOException {
        System.out.println(String.join("\n", write(Path.of(args[0]), Path.of(args[1]))));
    }

    /** Returns the internal names of Facegraph's classes in the copy. */
    static List<String> write(Path jar, Path copy) throws IOException {
        Files.write(copy, Files.readAllBytes(jar));
        List<String> names = new ArrayList<>();
        try (FileSystem archive = FileSystems.newFileSystem(copy)) {
            for (Path file : classesIn(archive.getPath("dev/facegraph"))) {
                // Keeping the time keeps the build reproducible.
                FileTime time = Files.getLastModifiedTime(file);
                for (Map.Entry<String, byte[]> made :
                        LambdaClasses.of(Files.readAllBytes(file)).entrySet()) {
                    Path entry = Files.write(archive.getPath(made.getKey() + SUFFIX), made.getValue());
                    Files.getFileAttributeView(entry, BasicFileAttributeView.class)
                            .setTimes(time, time, time);
                    names.add(made.getKey());
                }
            }
        }
        return names;
    }

    private static List<Path> classesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        }
    }
}
