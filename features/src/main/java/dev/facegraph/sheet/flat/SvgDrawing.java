package dev.facegraph.sheet.flat;

import dev.facegraph.geometry.Uv;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a flat pattern as SVG at full size, with a group for each layer. */
public final class SvgDrawing {
    private SvgDrawing() {}

    public static String of(FlatLines flat, List<String> notes) {
        double text = Caption.height(flat);
        double margin = 2 * text;
        double widest = notes.stream().mapToInt(String::length).max().orElse(0) * Caption.LETTER * text;
        double width = Math.max(flat.size().u(), widest) + 2 * margin;
        double height =
                flat.size().v() + 2 * margin + (notes.isEmpty() ? 0 : notes.size() + 0.5) * Caption.LINE_SPACING * text;
        StringBuilder svg =
                new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" data-schema=\"facegraph.flat/1\"");
        svg.append(" width=\"%smm\" height=\"%smm\"".formatted(number(width), number(height)));
        svg.append(" viewBox=\"%s %s %s %s\">\n"
                .formatted(number(-margin), number(-flat.size().v() - margin), number(width), number(height)));
        svg.append("<path class=\"sheet\" fill=\"#e5e7eb\" fill-rule=\"evenodd\" d=\"%s\"/>\n"
                .formatted(flat.contours().map(SvgDrawing::path).collect(Collectors.joining())));
        flat.layers().forEach((layer, paths) -> {
            svg.append("<g class=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\""
                    .formatted(name(layer), layer.color(), number(text / 12)));
            if (layer.isDashed()) {
                svg.append(" stroke-dasharray=\"%s %s\"".formatted(number(text / 2), number(text / 4)));
            }
            svg.append(">\n");
            paths.forEach(path -> svg.append("<path d=\"").append(path(path)).append("\"/>\n"));
            svg.append("</g>\n");
        });
        svg.append("<g class=\"%s\" fill=\"%s\" font-family=\"sans-serif\">\n"
                .formatted(name(Layer.NOTES), Layer.NOTES.color()));
        Caption.of(flat, notes).forEach(caption -> svg.append(text(caption)));
        return svg.append("</g>\n</svg>\n").toString();
    }

    private static String name(Layer layer) {
        return layer.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String text(Caption caption) {
        return "<text transform=\"translate(%s) rotate(%s)\" font-size=\"%s\"%s>%s</text>\n"
                .formatted(
                        point(caption.at()),
                        number(-caption.angle()),
                        number(1.2 * caption.height()),
                        caption.centered() ? " text-anchor=\"middle\"" : "",
                        caption.text()
                                .replace("&", "&amp;")
                                .replace("<", "&lt;")
                                .replace(">", "&gt;"));
    }

    private static String path(Polyarc path) {
        StringBuilder data = new StringBuilder("M" + point(path.strokes().get(0).start()));
        for (Stroke stroke : path.strokes()) {
            if (stroke.isLine()) {
                data.append('L');
            } else {
                String radius = number(stroke.radius());
                data.append('A').append(radius).append(' ').append(radius);
                data.append(Math.abs(stroke.bulge()) > 1 ? " 0 1 " : " 0 0 ").append(stroke.bulge() < 0 ? "1 " : "0 ");
            }
            data.append(point(stroke.end()));
        }
        return path.isClosed() ? data + "Z" : data.toString();
    }

    /** SVG's y runs down the page. */
    private static String point(Uv point) {
        return number(point.u()) + " " + number(-point.v());
    }

    private static String number(double value) {
        return Decimals.of(value, 4);
    }
}
