package dev.facegraph.spark;

import dev.facegraph.io.ModelFiles;
import dev.facegraph.report.Batch;
import dev.facegraph.report.FeatureReport;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/** The executors' side of the job: a row for each file of a partition, failed files included. */
record Recognize(Broadcast<SerializableConfiguration> hadoop, Duration timeLimit, boolean explain)
        implements FlatMapFunction<Iterator<String>, Row> {
    static final StructType COLUMNS = new StructType()
            .add("schema", DataTypes.StringType, false)
            .add("file", DataTypes.StringType, false)
            .add("status", DataTypes.StringType, false)
            .add("bodies", DataTypes.IntegerType, false)
            .add("features", DataTypes.IntegerType, false)
            .add("unexplainedFaces", DataTypes.IntegerType, false)
            .add("report", DataTypes.StringType, false);

    /** Works on a file only when Spark asks for its row, so one report at a time is in memory. */
    @Override
    public Iterator<Row> call(Iterator<String> files) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return files.hasNext();
            }

            @Override
            public Row next() {
                return process(files.next());
            }
        };
    }

    private Row process(String file) {
        Configuration configuration = hadoop.value().value();
        List<Row> result = new ArrayList<>(1);
        Batch.standard()
                .withThreads(1)
                .withTimeout(timeLimit)
                .run(
                        List.of(file),
                        name -> row(report(name, configuration)),
                        (name, problems) -> row(FeatureReport.failed(name, problems)),
                        result::add);
        return result.get(0);
    }

    private FeatureReport report(String file, Configuration configuration) throws IOException {
        Path path = new Path(file);
        try (InputStream in = path.getFileSystem(configuration).open(path)) {
            return FeatureReport.of(file, ModelFiles.read(file, in)).withExplanations(explain);
        }
    }

    private static Row row(FeatureReport report) {
        int features = 0;
        int unexplained = 0;
        for (FeatureReport.Part part : report.parts()) {
            features += part.recognition().features().size();
            unexplained += part.recognition().unexplainedFaces().size();
        }
        return RowFactory.create(
                report.schema(),
                report.file(),
                report.status().key(),
                report.parts().size(),
                features,
                unexplained,
                report.toJsonLine().stripTrailing());
    }
}
