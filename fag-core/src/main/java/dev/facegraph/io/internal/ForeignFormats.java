package dev.facegraph.io.internal;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names the formats that users send us and we do not read, and says what to send instead. */
public final class ForeignFormats {
    private static final String EXPORT = ", which Facegraph does not read; export the model as STEP (AP242 or AP214)";
    private static final int IGES_SECTION_COLUMN = 72;
    private static final int IGES_LINE = 80;
    private static final int SIGNATURE_BYTES = 256;

    private ForeignFormats() {}

    /** Advice for a file whose content marks it as foreign beyond doubt. */
    public static Optional<String> adviceFor(Source source) {
        byte[] bytes = source.bytes();
        String start = new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return byName(source.name()).or(() -> advice("a SolidWorks, Inventor, Solid Edge or other OLE document"));
        }
        return advice(bySignature(start));
    }

    /** The message for a file that no format took. */
    public static String unknown(Source source) {
        String head = source.head();
        if (head.isBlank() && source.bytes().length < TextDecoding.HEAD_BYTES) return "the file is empty";
        if (head.startsWith("version https://git-lfs")) {
            return "this is a Git LFS pointer, not the model; fetch the file with git lfs pull";
        }
        return advice(byText(head.toLowerCase(Locale.ROOT)))
                .or(() -> byName(source.name()))
                .orElse(
                        "this is not a STEP, STL, OBJ, OFF or Facegraph JSON model; a STEP file starts with ISO-10303-21;");
    }

    /** Tells by its name whether a file is of a CAD format that is not read. */
    public static boolean includes(String name) {
        return byName(name).isPresent();
    }

    static Optional<String> byName(String name) {
        return advice(
                // Creo numbers its versions, as in bracket.prt.3.
                switch (FileNames.extension(name.replaceFirst("\\.\\d+$", ""))) {
                    case "igs", "iges" -> "an IGES file";
                    case "x_t", "x_b", "xmt_txt", "xmt_bin" -> "a Parasolid file";
                    case "sldprt", "sldasm", "slddrw" -> "a SolidWorks file";
                    case "ipt", "iam" -> "an Inventor file";
                    case "par", "psm" -> "a Solid Edge file";
                    case "catpart", "catproduct", "3dxml" -> "a CATIA file";
                    case "prt", "asm" -> "an NX, Creo or Solid Edge file";
                    case "f3d", "f3z" -> "a Fusion file";
                    case "fcstd" -> "a FreeCAD file";
                    case "3mf" -> "a 3MF file";
                    case "dxf", "dwg" -> "an AutoCAD drawing";
                    case "3dm" -> "a Rhino file";
                    case "sat", "sab" -> "an ACIS file";
                    case "jt" -> "a JT file";
                    case "brep" -> "an OpenCASCADE BREP file";
                    case "ply" -> "a PLY mesh";
                    case "gltf" -> "a glTF file";
                    default -> null;
                });
    }

    private static @Nullable String bySignature(String start) {
        if (isIges(start)) return "an IGES file";
        if (start.startsWith("**ABCDEFGHIJKLMNOPQRSTUVWXYZ") || start.startsWith("**PARASOLID")) {
            return "a Parasolid file";
        }
        if (start.startsWith("V5_CFV2")) return "a CATIA file";
        if (start.startsWith("#UGC:")) return "a Creo file";
        if (start.startsWith("SPLMSSTR")) return "an NX file";
        if (start.startsWith("3D Geometry File Format")) return "a Rhino file";
        if (start.startsWith("ACIS BinaryFile")) return "an ACIS file";
        if (start.startsWith("glTF\2\0\0\0")) return "a glTF file";
        if (start.startsWith("%PDF-")) return "a PDF document";
        if (start.startsWith("DBRep_DrawableShape") || start.stripLeading().startsWith("CASCADE Topology")) {
            return "an OpenCASCADE BREP file";
        }
        return null;
    }

    private static @Nullable String byText(String head) {
        if (head.contains("iso_10303_28") || head.contains("<uos")) return "STEP in its XML form";
        if (head.contains("<!doctype html") || head.contains("<html")) return "a web page";
        if (head.contains(" acis ") || head.contains(" asm ")) return "an ACIS file";
        if (head.startsWith("version ") && head.contains(" jt")) return "a JT file";
        if (head.startsWith("ac10") || (head.contains("section") && head.contains("$acadver"))) {
            return "an AutoCAD drawing";
        }
        return head.startsWith("ply") ? "a PLY mesh" : null;
    }

    /** The first line of IGES ends in the letter of its section and the line number 1. */
    private static boolean isIges(String start) {
        if (start.length() < IGES_LINE || start.charAt(IGES_SECTION_COLUMN) != 'S') return false;
        return start.substring(IGES_SECTION_COLUMN + 1, IGES_LINE)
                .replace(' ', '0')
                .equals("0000001");
    }

    private static Optional<String> advice(@Nullable String what) {
        return what == null ? Optional.empty() : Optional.of("this is " + what + EXPORT);
    }
}
