package dev.facegraph.planning.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.facegraph.planning.Tool;
import dev.facegraph.report.internal.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The file form of a tool library. */
public final class ToolTable {
    private static final String SCHEMA = "facegraph.tools/1";

    private static final Column ID =
            Column.of("id", "toolid toolno toolnumber toolnr number no nr tool t name toolname description");
    private static final Column KIND = Column.of("kind", "type tooltype toolkind category");
    private static final Column DIAMETER =
            Column.of("diameter", "dia diam cuttingdiameter cutterdiameter tooldiameter tooldia cutdia dc d ø size");
    private static final Column REACH =
            Column.of("reach", "stickout projection lengthbelowholder usablelength maxdepth overhang lb");
    private static final Column FLUTE_LENGTH = Column.of("flute length", "lengthofcut cuttinglength cutlength loc lcf");
    private static final Column ANGLE = Column.of("angle", "pointangle tipangle includedangle");
    private static final Column FLUTES =
            Column.of("flutes", "noofflutes numberofflutes noflutes flutecount flute teeth noofteeth nof z");
    private static final Column CORNER_RADIUS = Column.of("corner radius", "cornerrad radius");
    private static final Column PITCH = Column.of("pitch", "threadpitch");
    private static final Column THREADS_AN_INCH = Column.of("tpi", "threadsperinch");
    private static final Column WIDTH = Column.of("width", "thickness bladethickness");
    private static final Column NECK = Column.of("neck", "neckdiameter neckdia");

    private ToolTable() {}

    private static TableFile table(Path file) {
        return new TableFile(
                file,
                SCHEMA,
                "tools",
                List.of(ID, KIND, DIAMETER),
                List.of(
                        REACH,
                        FLUTE_LENGTH,
                        ANGLE,
                        FLUTES,
                        CORNER_RADIUS,
                        PITCH,
                        THREADS_AN_INCH,
                        WIDTH,
                        NECK,
                        TableRow.UNIT));
    }

    public static List<Tool> read(Path file, Consumer<String> warnings) throws IOException {
        TableFile table = table(file);
        return table.read(CamLibraries.rows(table), ToolTable::tool, warnings);
    }

    /** Reads the tools that a shop file lists. */
    public static List<Tool> read(Path file, JsonNode array, Consumer<String> warnings) throws IOException {
        TableFile table = table(file);
        return table.read(table.rows(array), ToolTable::tool, warnings);
    }

    private static Tool tool(TableRow row) {
        Tool.Kind kind = kind(row.text(KIND));
        double diameter = row.length(DIAMETER);
        Tool tool = Tool.of(
                row.text(ID),
                kind,
                diameter,
                row.length(row.has(REACH) || !row.has(FLUTE_LENGTH) ? REACH : FLUTE_LENGTH));
        // For other kinds, a catalog's angle is that of the helix or the insert.
        if (row.has(ANGLE) && hasAngle(kind)) tool = tool.withAngle(row.angle(ANGLE));
        if (row.has(FLUTES)) tool = tool.withFlutes(row.count(FLUTES));
        if (kind == Tool.Kind.BULL_MILL || kind == Tool.Kind.CORNER_ROUNDER) {
            if (!row.has(CORNER_RADIUS)) throw new TableFile.Skipped("a " + kind.key() + " needs a corner radius");
            tool = tool.withCornerRadius(row.length(CORNER_RADIUS));
        }
        if (kind == Tool.Kind.TAP && row.has(PITCH)) tool = tool.withPitch(row.length(PITCH));
        if (kind == Tool.Kind.TAP && !row.has(PITCH) && row.has(THREADS_AN_INCH)) {
            tool = tool.withPitch(Unit.INCH.scale() / row.quantity(THREADS_AN_INCH, Unit.DEGREE, Unit.DEGREE));
        }
        return kind.isUndercutting() ? withHead(tool, row) : tool;
    }

    private static Tool withHead(Tool tool, TableRow row) {
        double neck = row.has(NECK) && row.length(NECK) < tool.diameter() ? row.length(NECK) : tool.neck();
        if (tool.kind() == Tool.Kind.LOLLIPOP_MILL) return tool.withHead(tool.diameter(), neck);
        if (!row.has(WIDTH) && !(row.has(FLUTE_LENGTH) && row.has(REACH))) {
            throw new TableFile.Skipped("a " + tool.kind().key() + " needs a width");
        }
        return tool.withHead(row.length(row.has(WIDTH) ? WIDTH : FLUTE_LENGTH), neck);
    }

    private static boolean hasAngle(Tool.Kind kind) {
        return kind.isPointed() || kind == Tool.Kind.DOVETAIL_CUTTER;
    }

    private static Tool.Kind kind(String text) {
        String name = TableRow.plain(text);
        for (Tool.Kind kind : Tool.Kind.values()) {
            if (TableRow.plain(kind.key()).equals(name) || (" " + otherNames(kind) + " ").contains(" " + name + " ")) {
                if (!name.isEmpty()) return kind;
            }
        }
        throw new TableFile.Skipped("\"" + text + "\" is no kind of tool that plans use");
    }

    /** What shops, Fusion and FreeCAD call the kinds. */
    private static String otherNames(Tool.Kind kind) {
        return switch (kind) {
            case FACE_MILL -> "shellmill flycutter";
            case END_MILL -> "flatendmill squareendmill flatmill slotdrill em rougher roughingendmill";
            case BALL_MILL -> "ballendmill ballend ballnose ballnoseendmill ball";
            case BULL_MILL -> "bullnoseendmill bullnose bullendmill cornerradiusendmill";
            case CHAMFER_MILL -> "chamfer chamfertool chamfercutter";
            case SPOT_DRILL -> "centerdrill centredrill spot spottingdrill ncspotdrill";
            case DRILL -> "twistdrill jobberdrill drillbit stubdrill carbidedrill gundrill";
            case COUNTERBORE -> "cbore";
            case COUNTERSINK -> "csink csk";
            case BORING_BAR -> "boringhead boring";
            case TURNING_TOOL -> "turning odturning";
            case GROOVING_TOOL -> "grooving groover";
            case REAMER -> "machinereamer chuckingreamer";
            case TAP -> "taprighthand spiraltap machinetap";
            case THREAD_MILL -> "threadcutter";
            case SLITTING_SAW -> "saw slittingcutter";
            case T_SLOT_CUTTER -> "slotmill tslot tslotmill";
            case DOVETAIL_CUTTER -> "dovetail dovetailmill";
            case WOODRUFF_CUTTER -> "woodruff keyseatcutter keyseat";
            case LOLLIPOP_MILL -> "lollipop undercutmill";
            case CORNER_ROUNDER -> "radiusmill cornerroundingendmill cornerroundingcutter cornerrounding";
            case ENGRAVER -> "vbit engravingcutter engravingtool engraving";
            case PARTING_TOOL -> "parting partoff cutoff cutofftool";
            default -> "";
        };
    }

    public static String csv(List<Tool> tools) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(ID, KIND, DIAMETER, REACH, ANGLE, FLUTES, CORNER_RADIUS, PITCH, WIDTH, NECK)
                .map(Column::name)
                .toList());
        for (Tool tool : tools) {
            boolean headed = tool.kind().isUndercutting();
            rows.add(List.of(
                    tool.id(),
                    tool.kind().key(),
                    cell(tool.diameter()),
                    cell(tool.reach()),
                    cell(hasAngle(tool.kind()) ? tool.angle() : 0),
                    Integer.toString(tool.flutes()),
                    cell(tool.cornerRadius()),
                    cell(tool.pitch()),
                    cell(headed ? tool.width() : 0),
                    cell(headed ? tool.neck() : 0)));
        }
        return TableFile.csv(SCHEMA, rows);
    }

    private static String cell(double value) {
        return value == 0 ? "" : Numbers.significant(value);
    }
}
