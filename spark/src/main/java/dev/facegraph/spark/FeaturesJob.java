package dev.facegraph.spark;

import dev.facegraph.report.internal.Failures;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job that {@code spark-submit} runs: model files in, one feature report for each out. */
@Command(
        name = "facegraph-spark",
        sortOptions = false,
        description = "Recognizes the features of every model file under some Hadoop paths.")
public final class FeaturesJob implements Callable<Integer> {
    /** Few enough files that a lost task costs little, and enough that the output is not all tiny files. */
    private static final int FILES_PER_TASK = 500;

    private enum Format {
        JSONL,
        PARQUET
    }

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, folders to search, or globs.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "The folder to write.")
    private String output = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "jsonl (the default) or parquet.")
    private Format format = Format.JSONL;

    @Option(names = "--overwrite", description = "Replace the output folder if it exists.")
    private boolean overwrite;

    @Option(names = "--explain", description = "Give each feature's evidence and tool volume.")
    private boolean explain;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up on a file after this long; 0 for never. Default: ${DEFAULT-VALUE}.")
    private int timeout = 600;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description =
                    "Tasks to divide the files among. Default: one for each 500 files, and at least one for each core.")
    private int partitions;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli reads it.
    private boolean help;

    private FeaturesJob() {}

    public static void main(String[] args) {
        int status = run(args);
        // A cluster manager takes any call of exit for a failure.
        if (status != 0) System.exit(status);
    }

    static int run(String... args) {
        return new CommandLine(new FeaturesJob())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    line.getErr().println("facegraph-spark: " + Failures.describe(failure));
                    return 1;
                })
                .execute(args);
    }

    @Override
    public Integer call() throws IOException {
        if (timeout < 0 || partitions < 0) {
            throw new IllegalArgumentException("--timeout and --partitions cannot be negative");
        }
        try (SparkSession spark =
                SparkSession.builder().appName("facegraph features").getOrCreate()) {
            write(spark);
        }
        return 0;
    }

    private void write(SparkSession spark) throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        List<String> files = HadoopFiles.find(inputs, context.hadoopConfiguration());
        checkOutput(files, context.hadoopConfiguration());
        int tasks =
                partitions > 0 ? partitions : Math.max(context.defaultParallelism(), 1 + files.size() / FILES_PER_TASK);
        Recognize recognize = new Recognize(
                context.broadcast(new SerializableConfiguration(context.hadoopConfiguration())),
                Duration.ofSeconds(timeout),
                explain);
        JavaRDD<Row> rows =
                context.parallelize(files, Math.min(tasks, files.size())).mapPartitions(recognize);
        Dataset<Row> reports = spark.createDataFrame(rows, Recognize.COLUMNS);
        SaveMode mode = overwrite ? SaveMode.Overwrite : SaveMode.ErrorIfExists;
        if (format == Format.PARQUET) {
            reports.write().mode(mode).parquet(output);
        } else {
            reports.select("report").write().mode(mode).text(output);
        }
    }

    private void checkOutput(List<String> files, Configuration hadoop) throws IOException {
        Path folder = new Path(output);
        FileSystem system = folder.getFileSystem(hadoop);
        if (!overwrite && system.exists(folder)) throw new IOException(output + " exists; --overwrite replaces it");
        String name = system.makeQualified(folder).toString();
        if (files.stream().anyMatch(file -> file.equals(name) || file.startsWith(name + "/"))) {
            throw new IOException(output + " holds some of the input, which writing it would delete");
        }
    }
}
