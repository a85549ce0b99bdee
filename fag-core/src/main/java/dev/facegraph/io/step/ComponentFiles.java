package dev.facegraph.io.step;

import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.io.Problem;
import dev.facegraph.io.ReadOptions;
import dev.facegraph.io.internal.FileSource;
import dev.facegraph.io.internal.Source;
import dev.facegraph.io.step.exchange.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Reads the files in which an assembly keeps its components, each once. Only STEP files in the folder of the top
 * assembly, or below it, are opened, wherever a name or a link may point.
 */
final class ComponentFiles {
    private final ReadOptions options;
    private final Optional<Path> top;
    private final Deque<Path> open = new ArrayDeque<>();
    private final Map<Path, Model> read = new HashMap<>();
    private final Map<Path, String> failed = new HashMap<>();
    private long bytes;

    /** Why a component's file is not read, to follow its name in a sentence. */
    static final class Unread extends Exception {
        private static final long serialVersionUID = 1;

        Unread(String reason) {
            super(reason, null, false, false);
        }
    }

    ComponentFiles(Source source) {
        options = source.options();
        top = source.path();
        bytes = source.bytes().length;
    }

    /** The bodies of the file that the one being read names. Their ids start with its path, as in {@code bolt.stp#15}. */
    Model read(String name) throws Unread {
        try {
            if (top.isEmpty()) throw new Unread("which is not read, since the assembly came from a stream");
            if (open.isEmpty()) open.push(top.get().toRealPath());
            Path folder = Objects.requireNonNull(open.getLast().getParent());
            Path file = find(name.replace('\\', '/'), folder);
            if (open.contains(file)) throw new Unread("which contains itself");
            if (open.size() > Limits.NESTING) {
                throw new Unread("which is nested deeper than the limit of " + Limits.NESTING);
            }
            if (!read.containsKey(file) && !failed.containsKey(file)) {
                load(file, folder.relativize(file).toString().replace('\\', '/'));
            }
            Model model = read.get(file);
            if (model == null) throw new Unread("which cannot be read: " + failed.get(file));
            return model;
        } catch (IOException | InvalidPathException e) {
            throw new Unread("which cannot be opened");
        }
    }

    /** A path from the machine that wrote the assembly is of no use here, but its last name may be. */
    private Path find(String name, Path folder) throws IOException, Unread {
        for (String candidate : List.of(name, name.substring(name.lastIndexOf('/') + 1))) {
            Path path = open.getFirst().resolveSibling(candidate).normalize();
            if (path.startsWith(folder)
                    && Files.isRegularFile(path)
                    && path.toRealPath().startsWith(folder)) {
                return path.toRealPath();
            }
        }
        throw new Unread(
                "which is not in the assembly's folder or below it; put it there, or export the assembly as one file");
    }

    private void load(Path file, String name) throws IOException {
        open.push(file);
        try {
            FileSource source = FileSource.component(file, options, bytes);
            bytes += source.bytes().length;
            if (!StepFormat.opens(source.head())) throw FileSource.refusal(name, "it is not a STEP file");
            Model model = StepReader.read(source, this);
            read.put(
                    file,
                    Model.of(model.bodies().stream()
                                    .map(body -> renamed(body, name))
                                    .toList())
                            .withNonManifoldBodies(model.nonManifoldBodies().stream()
                                    .map(body -> NonManifoldBody.of(id(body.id(), name), body.name(), body.model())
                                            .withPlacements(body.placements()))
                                    .toList())
                            .withProblems(model.problems().stream()
                                    .map(problem -> within(name, problem))
                                    .toList()));
        } catch (ModelFileException e) {
            failed.put(file, e.problems().get(0).toString());
        } finally {
            open.pop();
        }
    }

    private static Body renamed(Body body, String file) {
        return Body.of(id(body.id(), file), body.name(), body.solid())
                .withPlacements(body.placements())
                .withDeviations(body.deviations())
                .withPmi(body.pmi());
    }

    /** A body from a file further down has its own file's name already. */
    private static String id(String label, String file) {
        return label.startsWith("#") ? file + label : label;
    }

    private static Problem within(String file, Problem problem) {
        String message = file + ": " + problem;
        return problem.severity() == Problem.Severity.ERROR ? Problem.error(message) : Problem.warning(message);
    }
}
