package dev.facegraph.io.step;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Transform;
import dev.facegraph.io.Body;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.io.Model;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.io.step.InstanceWriter.Part;
import dev.facegraph.io.step.InstanceWriter.Ref;
import dev.facegraph.io.step.InstanceWriter.Token;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a model as AP214, in millimeters. The same model always gives the same bytes, so the time stamp is fixed. */
final class StepWriter {
    private static final String HEADER = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('Facegraph model'),'2;1');
            FILE_NAME('','1970-01-01T00:00:00',(''),(''),'Facegraph','Facegraph','');
            FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
            ENDSEC;
            DATA;
            """;
    private static final double FULL_CHANNEL = 255;

    /** A written part or assembly. */
    private record Product(Ref definition, Ref shape, Ref origin) {}

    private final InstanceWriter out;
    private final GeometryWriter geometry;
    private final Map<Face, FaceStyle> styles;
    private final Ref productContext;
    private final Ref definitionContext;
    private final List<Ref> units;
    private final Map<ProductTree.Node, Product> products = new HashMap<>();
    private final Map<Integer, Ref> colors = new HashMap<>();
    private int usages;

    private StepWriter(InstanceWriter out, Map<Face, FaceStyle> styles) {
        this.out = out;
        this.styles = styles;
        geometry = new GeometryWriter(out);
        Ref application = out.add("APPLICATION_CONTEXT", "core data for automotive mechanical design processes");
        out.add("APPLICATION_PROTOCOL_DEFINITION", "international standard", "automotive_design", 2000, application);
        productContext = out.add("PRODUCT_CONTEXT", "", application, "mechanical");
        definitionContext = out.add("PRODUCT_DEFINITION_CONTEXT", "part definition", application, "design");
        units = List.of(
                unit("LENGTH_UNIT", new Token(".MILLI."), ".METRE."),
                unit("PLANE_ANGLE_UNIT", Token.UNSET, ".RADIAN."),
                unit("SOLID_ANGLE_UNIT", Token.UNSET, ".STERADIAN."));
    }

    static void write(Model model, WriteOptions options, OutputStream stream) throws IOException {
        List<Body> bodies = model.bodies().stream()
                .filter(body -> !body.solid().faces().isEmpty())
                .toList();

        Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        text.write(HEADER);
        InstanceWriter out = new InstanceWriter(text);
        for (Body body : bodies) {
            out.reserve(body.id());
            Solid solid = body.solid();
            Stream.of(solid.faces(), solid.edges(), solid.vertices())
                    .flatMap(List::stream)
                    .forEach(element -> out.reserve(element.id()));
        }
        try {
            new StepWriter(out, options.faceStyles()).product(ProductTree.of(bodies));
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        text.write("ENDSEC;\nEND-ISO-10303-21;\n");
        text.flush();
    }

    private Ref unit(String quantity, Token prefix, String name) {
        return out.addComplex(
                Part.of(quantity), Part.of("NAMED_UNIT", Token.DERIVED), Part.of("SI_UNIT", prefix, new Token(name)));
    }

    private Ref context(double uncertainty) {
        Ref accuracy = out.add(
                "UNCERTAINTY_MEASURE_WITH_UNIT",
                Part.of("LENGTH_MEASURE", uncertainty),
                units.get(0),
                "distance_accuracy_value",
                "");
        return out.addComplex(
                Part.of("GEOMETRIC_REPRESENTATION_CONTEXT", 3),
                Part.of("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", List.of(accuracy)),
                Part.of("GLOBAL_UNIT_ASSIGNED_CONTEXT", units),
                Part.of("REPRESENTATION_CONTEXT", "", "3D"));
    }

    private Product product(ProductTree.Node node) {
        Product known = products.get(node);
        if (known != null) return known;
        Ref context = context(node.bodies.stream()
                .mapToDouble(body -> body.solid().tolerance().linear() * node.baked.scale())
                .max()
                .orElse(Tolerance.DEFAULT.linear()));
        Ref origin = geometry.frame(Frame.WORLD);
        List<Ref> places = node.children.stream()
                .map(child -> geometry.frame(child.frame()))
                .toList();
        List<Ref> items = new ArrayList<>(List.of(origin));
        items.addAll(places);
        for (Body body : node.bodies) items.addAll(body(body, node.baked, context));
        Ref shape = out.add(
                node.bodies.isEmpty() ? "SHAPE_REPRESENTATION" : "ADVANCED_BREP_SHAPE_REPRESENTATION",
                node.name,
                items,
                context);
        Product product = new Product(define(node.name, shape), shape, origin);
        for (int i = 0; i < places.size(); i++) {
            ProductTree.Node child = node.children.get(i).node();
            use(product, product(child), child.name, places.get(i));
        }
        products.put(node, product);
        return product;
    }

    private Ref define(String name, Ref shape) {
        Ref product = out.add("PRODUCT", name, name, "", List.of(productContext));
        out.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "part", Token.UNSET, List.of(product));
        Ref formation = out.add("PRODUCT_DEFINITION_FORMATION", "", "", product);
        Ref definition = out.add("PRODUCT_DEFINITION", "design", "", formation, definitionContext);
        out.add("SHAPE_DEFINITION_REPRESENTATION", out.add("PRODUCT_DEFINITION_SHAPE", "", "", definition), shape);
        return definition;
    }

    private void use(Product parent, Product child, String name, Ref place) {
        usages++;
        Ref usage = out.add(
                "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
                Integer.toString(usages),
                name,
                "",
                parent.definition(),
                child.definition(),
                Token.UNSET);
        Ref motion = out.add("ITEM_DEFINED_TRANSFORMATION", "", "", child.origin(), place);
        Ref relationship = out.addComplex(
                Part.of("REPRESENTATION_RELATIONSHIP", "", "", child.shape(), parent.shape()),
                Part.of("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", motion),
                Part.of("SHAPE_REPRESENTATION_RELATIONSHIP"));
        out.add(
                "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION",
                relationship,
                out.add("PRODUCT_DEFINITION_SHAPE", "", "", usage));
    }

    private List<Ref> body(Body body, Transform baked, Ref context) {
        Solid solid =
                baked.equals(Transform.IDENTITY) ? body.solid() : body.solid().transformed(baked);
        BrepWriter writer = new BrepWriter(
                out, geometry, face -> styles.get(body.solid().faces().get(face.index())));
        List<Ref> breps = writer.write(body.id(), body.name(), solid);
        List<Ref> styled = new ArrayList<>();
        writer.colors.forEach((face, rgb) ->
                styled.add(out.add("STYLED_ITEM", "color", List.of(colors.computeIfAbsent(rgb, this::style)), face)));
        if (!styled.isEmpty()) out.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", "", styled, context);
        return breps;
    }

    private Ref style(int rgb) {
        Ref color = out.add(
                "COLOUR_RGB",
                "",
                (rgb >> 16 & 0xFF) / FULL_CHANNEL,
                (rgb >> 8 & 0xFF) / FULL_CHANNEL,
                (rgb & 0xFF) / FULL_CHANNEL);
        Ref fill = out.add("FILL_AREA_STYLE", "", List.of(out.add("FILL_AREA_STYLE_COLOUR", "", color)));
        Ref side = out.add("SURFACE_SIDE_STYLE", "", List.of(out.add("SURFACE_STYLE_FILL_AREA", fill)));
        return out.add(
                "PRESENTATION_STYLE_ASSIGNMENT", List.of(out.add("SURFACE_STYLE_USAGE", new Token(".BOTH."), side)));
    }
}
