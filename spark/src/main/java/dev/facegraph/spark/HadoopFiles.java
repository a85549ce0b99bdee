package dev.facegraph.spark;

import dev.facegraph.io.internal.FileNames;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Lists the model files under Hadoop paths. In a folder they are told by name, since opening each would be slow. */
final class HadoopFiles {
    private HadoopFiles() {}

    /** Returns full URIs, in the order of the inputs and then of their names. */
    static List<String> find(List<String> inputs, Configuration hadoop) throws IOException {
        List<String> files = new ArrayList<>();
        for (String input : inputs) {
            Path path = new Path(input);
            FileSystem system = path.getFileSystem(hadoop);
            FileStatus[] matches =
                    system.exists(path) ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
            int before = files.size();
            if (matches != null) {
                for (FileStatus match : matches) add(system, match, files);
            }
            if (files.size() == before) throw new FileNotFoundException(input + ": no model files there");
        }
        return files;
    }

    private static void add(FileSystem system, FileStatus entry, List<String> files) throws IOException {
        if (!entry.isDirectory()) {
            files.add(entry.getPath().toString());
            return;
        }
        FileStatus[] children = system.listStatus(entry.getPath());
        Arrays.sort(children, Comparator.comparing(child -> child.getPath().getName()));
        for (FileStatus child : children) {
            String name = child.getPath().getName();
            if (!name.startsWith(".") && (child.isDirectory() || FileNames.isModel(name))) add(system, child, files);
        }
    }
}
