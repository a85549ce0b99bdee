package dev.facegraph.io.json;

import dev.facegraph.geometry.Plane;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.hierarchy.HierarchyBuilder;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.io.IOException;

/** The hierarchy of a body in the model format. Only the tree is stored: the levels follow from it by healing. */
final class HierarchyJson {
    private HierarchyJson() {}

    static void write(Hierarchy hierarchy, JsonOutput out) throws IOException {
        out.key("attributes").objects(hierarchy.attributes(), attribute -> {
            out.key("id").text(attribute.id());
            out.key("type").text(attribute.type());
            if (attribute.parent().isPresent()) {
                out.key("parent").text(attribute.parent().get().id());
            }
            out.key("faces").list(attribute.faces(), face -> out.text(face.id()));
        });
        if (hierarchy.lostSides().isEmpty()) return;
        out.key("lostSides").objects(hierarchy.lostSides(), side -> {
            out.key("point").vector(side.frame().origin());
            out.key("normal").vector(side.normal());
        });
    }

    static Hierarchy read(Json json, Solid solid) {
        HierarchyBuilder builder = Hierarchy.builder(solid);
        for (Json item : json.get("attributes").items()) {
            item.read(attribute -> builder.attribute(
                    attribute.get("id").text(),
                    attribute.get("type").text(),
                    attribute.find("parent").map(Json::text).orElse(null),
                    attribute.get("faces").items().stream()
                            .map(id -> face(id, solid))
                            .toList()));
        }
        for (Json item : json.itemsOf("lostSides")) {
            item.read(side -> builder.lostSide(
                    Plane.of(side.get("point").vector(), side.get("normal").direction())));
        }
        return builder.build();
    }

    private static Face face(Json id, Solid solid) {
        return solid.face(id.text()).orElseThrow(() -> id.fault("no face has the id " + id.text()));
    }
}
