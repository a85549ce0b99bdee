package dev.facegraph.cli.startup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickJarTest {
    private static final String NAME = EveryKindOfLambda.class.getName().replace('.', '/');

    @TempDir
    Path folder;

    private Path jar() throws IOException {
        Path jar = folder.resolve("plain.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
                InputStream in = EveryKindOfLambda.class.getResourceAsStream("/" + NAME + ".class")) {
            out.putNextEntry(new ZipEntry(NAME + ".class"));
            in.transferTo(out);
            out.putNextEntry(new ZipEntry("dev/facegraph/page.css"));
            out.write("body {}".getBytes(ISO_8859_1));
        }
        return jar;
    }

    private static URLClassLoader alone(Path jar) throws IOException {
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, null);
    }

    private static String entry(URLClassLoader loader, String name) throws IOException {
        try (InputStream in = loader.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }

    @Test
    void lambdasGiveTheSameResultsWithoutBeingLinked() throws Exception {
        Path copy = folder.resolve("quick.jar");
        QuickJar.write(jar(), copy);

        try (URLClassLoader loader = alone(copy)) {
            Supplier<?> rewritten = (Supplier<?>) loader.loadClass(EveryKindOfLambda.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThat(rewritten.get()).isEqualTo(new EveryKindOfLambda().get());
            assertThat(entry(loader, NAME + ".class")).doesNotContain("LambdaMetafactory");
        }
    }

    @Test
    void listsTheClassesAndKeepsTheOtherFiles() throws IOException {
        Path copy = folder.resolve("quick.jar");
        List<String> names = QuickJar.write(jar(), copy);

        assertThat(names).hasSize(14).startsWith(NAME).allMatch(name -> name.startsWith(NAME));
        try (URLClassLoader loader = alone(copy)) {
            assertThat(entry(loader, "dev/facegraph/page.css")).isEqualTo("body {}");
        }
    }
}
