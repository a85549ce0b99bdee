package dev.facegraph.io.internal;

import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.Problem;
import dev.facegraph.io.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The content of a file or stream, held in memory within the size limit. */
public final class FileSource implements Source {
    private final String name;
    private final byte[] bytes;
    private final ReadOptions options;
    private final Optional<Path> path;
    private byte @Nullable [] text;

    /** What had to be guessed in decoding the text, if anything. */
    private @Nullable Problem guess;

    private boolean doubtfulGuess;

    private FileSource(String name, Optional<Path> path, byte[] saved, ReadOptions options) throws ModelFileException {
        this.path = path;
        this.name = name;
        this.options = options;
        this.bytes = Archives.unpack(name, saved, new SizeLimit(name, options));
    }

    public static FileSource of(Path file, ReadOptions options) throws IOException {
        String name = file.toString();
        if (Files.isDirectory(file)) throw refusal(name, "this is a folder, not a model file");
        if (Files.isRegularFile(file)) {
            new SizeLimit(name, options).check(Files.size(file));
            return new FileSource(name, Optional.of(file), Files.readAllBytes(file), options);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(name, in, options);
        }
    }

    public static FileSource of(String name, InputStream in, ReadOptions options) throws IOException {
        SizeLimit limit = new SizeLimit(name, options);
        byte[] saved = in.readNBytes(limit.bytes());
        if (in.read() >= 0) limit.check(saved.length + 1L);
        return new FileSource(name, Optional.empty(), saved, options);
    }

    /** A file of an assembly, which shares the size limit with the bytes that were read {@code before} it. */
    public static FileSource component(Path file, ReadOptions options, long before) throws IOException {
        new SizeLimit(file.toString(), options).check(before + Files.size(file));
        return of(file, options);
    }

    @Override
    public Optional<Path> path() {
        return path;
    }

    /** The {@link #head} of a stream, of which no more is read. */
    public static String headOf(InputStream in) throws IOException {
        return TextDecoding.head(in.readNBytes(TextDecoding.HEAD_BYTES));
    }

    /** The refusal of a file for one cause. */
    public static ModelFileException refusal(String name, String cause) {
        return new ModelFileException(name, List.of(Problem.error(cause)));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public byte[] text() {
        if (text == null) text = TextDecoding.unicodeAsUtf8(bytes);
        if (text == null) {
            text = options.fallbackCharset()
                    .map(charset -> TextDecoding.legacyAsUtf8(bytes, charset))
                    .orElseGet(this::guessedText);
        }
        return text;
    }

    private byte[] guessedText() {
        Charset western = Charset.forName("windows-1252");
        byte[] mended = TextDecoding.mendedUtf8(bytes, western);
        String reading = mended != null ? "is UTF-8 but for some bytes, which were" : "is not Unicode and was";
        guess = Problem.warning(
                "the text " + reading
                        + " read as Windows-1252; if names look wrong, give the file's charset, such as GB18030, Shift_JIS or windows-1251");
        doubtfulGuess = mended != null || !TextDecoding.looksWestern(bytes);
        return mended != null ? mended : TextDecoding.legacyAsUtf8(bytes, western);
    }

    @Override
    public ReadOptions options() {
        return options;
    }

    /** Adds to a model read from this source what is worth knowing about its decoding. */
    public Model withWarnings(Model model) {
        return guess != null && doubtfulGuess ? model.withProblems(followedBy(model.problems(), guess)) : model;
    }

    /** Adds any guess at the encoding to a refusal, since a wrong one can break the syntax. */
    public ModelFileException withWarnings(ModelFileException refusal) {
        return guess == null ? refusal : new ModelFileException(name, followedBy(refusal.problems(), guess));
    }

    private static List<Problem> followedBy(List<Problem> problems, Problem last) {
        return Stream.concat(problems.stream(), Stream.of(last)).toList();
    }
}
