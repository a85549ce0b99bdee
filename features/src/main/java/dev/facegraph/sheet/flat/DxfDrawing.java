package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.Uv;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes a flat pattern as DXF of AutoCAD 2000, the oldest version that declares its unit. A contour is one closed
 * polyline with true arcs, or a circle.
 */
public final class DxfDrawing {
    private static final int MILLIMETERS = 4;
    private static final String MODEL_SPACE = "*Model_Space";
    private static final String PAPER_SPACE = "*Paper_Space";

    private final StringBuilder out = new StringBuilder();
    private int handles;
    private final String root = handle();
    private final String plotStyles = handle();
    private final String plotStyle = handle();
    private final String modelSpace = handle();
    private final String paperSpace = handle();
    private String table = "0";

    private DxfDrawing() {}

    public static String of(FlatLines flat, List<String> notes) {
        Map<Layer, List<Polyarc>> layers = flat.layers();
        DxfDrawing body = new DxfDrawing();
        body.section("CLASSES", () -> {});
        body.section("TABLES", () -> body.tables(flat));
        body.section("BLOCKS", () -> {
            body.block(MODEL_SPACE, body.modelSpace);
            body.block(PAPER_SPACE, body.paperSpace);
        });
        body.section("ENTITIES", () -> {
            layers.forEach((layer, paths) -> paths.forEach(path -> body.path(layer, path)));
            Caption.of(flat, notes).forEach(body::caption);
        });
        body.section("OBJECTS", body::objects);
        DxfDrawing head = new DxfDrawing();
        head.tag(999, "facegraph.flat/1");
        head.section("HEADER", () -> head.header(flat, body.handle()));
        return head.out.append(body.tag(0, "EOF").out).toString();
    }

    private void header(FlatLines flat, String nextHandle) {
        tag(9, "$ACADVER").tag(1, "AC1015").tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252");
        tag(9, "$HANDSEED").tag(5, nextHandle);
        tag(9, "$INSUNITS").tag(70, MILLIMETERS).tag(9, "$MEASUREMENT").tag(70, 1);
        tag(9, "$EXTMIN").point(10, new Uv(0, 0)).tag(30, 0);
        tag(9, "$EXTMAX").point(10, flat.size()).tag(30, 0);
    }

    private void tables(FlatLines flat) {
        table(
                "VPORT",
                1,
                () -> entry("VPORT", "Viewport", "*Active")
                        .point(10, new Uv(0, 0))
                        .point(11, new Uv(1, 1))
                        .point(12, new Uv(flat.size().u() / 2, flat.size().v() / 2))
                        .tag(40, 1.2 * flat.size().u())
                        .tag(41, 1.5));
        table("LTYPE", 4, () -> {
            for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
                lineType(name).tag(73, 0).tag(40, 0);
            }
            lineType("DASHED")
                    .tag(73, 2)
                    .tag(40, 3)
                    .tag(49, 2)
                    .tag(74, 0)
                    .tag(49, -1)
                    .tag(74, 0);
        });
        table("LAYER", Layer.values().length + 1, () -> {
            layer("0", Layer.OUTER);
            for (Layer layer : Layer.values()) layer(layer.name(), layer);
        });
        table(
                "STYLE",
                1,
                () -> entry("STYLE", "TextStyle", "Standard")
                        .tag(40, 0)
                        .tag(41, 1)
                        .tag(50, 0)
                        .tag(71, 0)
                        .tag(42, 2.5)
                        .tag(3, "txt")
                        .tag(4, ""));
        table("VIEW", 0, () -> {});
        table("UCS", 0, () -> {});
        table("APPID", 1, () -> entry("APPID", "RegApp", "ACAD"));
        table("DIMSTYLE", 1, () -> {
            tag(100, "AcDbDimStyleTable").tag(0, "DIMSTYLE").tag(105, handle());
            named("DimStyle", "Standard").tag(70, 0);
        });
        table("BLOCK_RECORD", 2, () -> {
            tag(0, "BLOCK_RECORD").tag(5, modelSpace).named("Block", MODEL_SPACE);
            tag(0, "BLOCK_RECORD").tag(5, paperSpace).named("Block", PAPER_SPACE);
        });
    }

    private DxfDrawing lineType(String name) {
        return entry("LTYPE", "Linetype", name).tag(3, "").tag(72, 65);
    }

    private void layer(String name, Layer style) {
        entry("LAYER", "Layer", name)
                .tag(62, style.dxfColor())
                .tag(6, style.isDashed() ? "DASHED" : "Continuous")
                .tag(390, plotStyle);
    }

    private void block(String name, String owner) {
        entity("BLOCK", owner, "0", "AcDbBlockBegin").tag(2, name).tag(70, 0);
        point(10, new Uv(0, 0)).tag(30, 0).tag(3, name).tag(1, "");
        entity("ENDBLK", owner, "0", "AcDbBlockEnd");
    }

    private void objects() {
        String groups = handle();
        dictionary("DICTIONARY", root, "0").tag(3, "ACAD_GROUP").tag(350, groups);
        tag(3, "ACAD_PLOTSTYLENAME").tag(350, plotStyles);
        dictionary("DICTIONARY", groups, root);
        dictionary("ACDBDICTIONARYWDFLT", plotStyles, root).tag(3, "Normal").tag(350, plotStyle);
        tag(100, "AcDbDictionaryWithDefault").tag(340, plotStyle);
        tag(0, "ACDBPLACEHOLDER").tag(5, plotStyle).tag(330, plotStyles);
    }

    private DxfDrawing dictionary(String type, String handle, String owner) {
        return tag(0, type)
                .tag(5, handle)
                .tag(330, owner)
                .tag(100, "AcDbDictionary")
                .tag(281, 1);
    }

    private void path(Layer layer, Polyarc path) {
        List<Stroke> strokes = path.strokes();
        Stroke first = strokes.get(0);
        if (path.isCircle()) {
            entity("CIRCLE", modelSpace, layer.name(), "AcDbCircle")
                    .point(10, first.center())
                    .tag(40, first.radius());
        } else if (strokes.size() == 1 && first.isLine()) {
            entity("LINE", modelSpace, layer.name(), "AcDbLine")
                    .point(10, first.start())
                    .point(11, first.end());
        } else {
            entity("LWPOLYLINE", modelSpace, layer.name(), "AcDbPolyline");
            tag(90, path.isClosed() ? strokes.size() : strokes.size() + 1).tag(70, path.isClosed() ? 1 : 0);
            for (Stroke stroke : strokes) {
                point(10, stroke.start());
                if (!stroke.isLine()) tag(42, stroke.bulge());
            }
            if (!path.isClosed()) point(10, strokes.get(strokes.size() - 1).end());
        }
    }

    private void caption(Caption caption) {
        entity("TEXT", modelSpace, Layer.NOTES.name(), "AcDbText").point(10, caption.at());
        tag(40, caption.height()).tag(1, escaped(caption.text())).tag(50, caption.angle());
        if (caption.centered()) tag(72, 1).point(11, caption.at());
        tag(100, "AcDbText");
    }

    /** Keeps the file ASCII, and keeps the characters that start DXF's control codes from doing so. */
    private static String escaped(String text) {
        StringBuilder ascii = new StringBuilder();
        text.chars().forEach(c -> {
            if (c == '°') {
                ascii.append("%%d");
            } else if (c > '~' || c == '\\' || c == '%' || c == '^') {
                ascii.append(String.format(Locale.ROOT, "\\U+%04X", c));
            } else {
                ascii.append((char) c);
            }
        });
        return ascii.toString();
    }

    private void section(String name, Runnable content) {
        tag(0, "SECTION").tag(2, name);
        content.run();
        tag(0, "ENDSEC");
    }

    private void table(String name, int count, Runnable entries) {
        table = handle();
        tag(0, "TABLE")
                .tag(2, name)
                .tag(5, table)
                .tag(330, "0")
                .tag(100, "AcDbSymbolTable")
                .tag(70, count);
        entries.run();
        tag(0, "ENDTAB");
    }

    private DxfDrawing entry(String type, String kind, String name) {
        return tag(0, type).tag(5, handle()).named(kind, name).tag(70, 0);
    }

    private DxfDrawing named(String kind, String name) {
        return tag(330, table)
                .tag(100, "AcDbSymbolTableRecord")
                .tag(100, "AcDb" + kind + "TableRecord")
                .tag(2, name);
    }

    private DxfDrawing entity(String type, String owner, String layer, String subclass) {
        return tag(0, type)
                .tag(5, handle())
                .tag(330, owner)
                .tag(100, "AcDbEntity")
                .tag(8, layer)
                .tag(100, subclass);
    }

    private String handle() {
        handles++;
        return Integer.toHexString(handles).toUpperCase(Locale.ROOT);
    }

    private DxfDrawing point(int code, Uv point) {
        return tag(code, point.u()).tag(code + 10, point.v());
    }

    private DxfDrawing tag(int code, double value) {
        return tag(code, Decimals.of(value, 9));
    }

    private DxfDrawing tag(int code, String value) {
        out.append(String.format(Locale.ROOT, "%3d", code))
                .append("\r\n")
                .append(value)
                .append("\r\n");
        return this;
    }
}
