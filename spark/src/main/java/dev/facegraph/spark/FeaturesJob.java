package dev.facegraph.spark;

import dev.facegraph.report.internal.Failures;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/**
 * The job that {@code spark-submit} runs: model files in, one feature report for each out. It is a command, not a
 * library; {@code --help} lists its options.
 */
@Command(
        name = "facegraph-spark",
        sortOptions = false,
        description = "Recognizes the features of every model file under some Hadoop paths.")
public final class FeaturesJob {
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

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "jsonl or parquet. Default: jsonl.")
    private Format format = Format.JSONL;

    @Option(names = "--overwrite", description = "Replace the output folder if it exists.")
    private boolean overwrite;

    @Option(names = "--explain", description = "Give each feature's evidence and tool volume.")
    private boolean explain;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up on a file after this long; 0 for never. Default: 600.")
    private double timeout = 600;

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

    /** Runs the job. The exit status is 1 if the job fails, though not if only some files do, and 2 for wrong usage. */
    public static void main(String[] args) {
        int status = run(args);
        // A cluster manager takes any call of exit for a failure.
        if (status != 0) System.exit(status);
    }

    static int run(String... args) {
        FeaturesJob job = new FeaturesJob();
        CommandLine line =
                new CommandLine(job).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        try {
            if (CommandLine.printHelpIfRequested(line.parseArgs(args))) return 0;
            if (!(job.timeout >= 0) || job.partitions < 0) {
                throw new ParameterException(line, "--timeout and --partitions must be 0 or more");
            }
            job.submit();
            return 0;
        } catch (ParameterException wrong) {
            line.getErr().println("facegraph-spark: " + wrong.getMessage() + "\nTry --help.");
            return 2;
        } catch (Exception failure) { // Spark throws checked exceptions that it does not declare.
            line.getErr().println("facegraph-spark: " + Failures.describe(failure));
            return 1;
        }
    }

    private void submit() throws IOException {
        try (SparkSession spark =
                SparkSession.builder().appName("facegraph features").getOrCreate()) {
            write(spark);
        }
    }

    private void write(SparkSession spark) throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        List<String> files = HadoopFiles.find(inputs, context.hadoopConfiguration());
        checkOutput(files, context.hadoopConfiguration());
        int tasks =
                partitions > 0 ? partitions : Math.max(context.defaultParallelism(), 1 + files.size() / FILES_PER_TASK);
        Recognize recognize = new Recognize(
                context.broadcast(new SerializableConfiguration(context.hadoopConfiguration())),
                Duration.ofMillis((long) Math.ceil(timeout * 1000)),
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
