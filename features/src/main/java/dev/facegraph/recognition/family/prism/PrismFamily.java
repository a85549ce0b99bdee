package dev.facegraph.recognition.family.prism;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gathers pieces into the features that they are left of. Pieces go together when each lies in front of the others,
 * they fit one outline along one direction, and the space between them is air.
 */
public final class PrismFamily implements Family {
    /** These bound the search on parts where hundreds of pieces meet in one hollow. */
    private static final int MOST_PARTNERS = 150;

    private static final int MOST_GROUPS_FROM_ONE_PIECE = 400;
    private static final int FEWEST_GROUPS_FROM_ONE_PIECE = 8;
    private static final int MOST_GROUPS_FROM_ROWS = 2000;
    /** Among more pieces than this, only those with a surface or a floor in common are tried together. */
    private static final int CROWDED = 60;

    @Override
    public void propose(Survey survey) {
        List<Patch> open = survey.part().patches().stream()
                .filter(patch -> !survey.base().sure().contains(patch))
                .toList();
        for (List<Patch> hollow : Groups.connected(open, (patch, border) -> true)) {
            Cancellation.check();
            List<Piece> pieces = Piece.of(
                    survey,
                    hollow.stream()
                            .filter(patch -> survey.isMillable(patch) && canBeCut(patch))
                            .toList());
            search(survey, pieces);
        }
    }

    /** Tries rows whole, and then takes apart those that made no sure feature. */
    private static void search(Survey survey, List<Piece> pieces) {
        boolean crowded = pieces.size() > CROWDED;
        List<Row> rows = Row.of(survey.part(), pieces);
        List<Piece> wholes = rows.stream().map(Row::whole).toList();
        Search whole = new Search(survey, wholes, crowded, MOST_GROUPS_FROM_ONE_PIECE);
        whole.run();
        List<Piece> left = new ArrayList<>();
        int loosened = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.members().size() > 1) {
                if (whole.sure.containsAll(wholes.get(i).patches())) continue;
                loosened += row.members().size();
            }
            left.addAll(row.members());
        }
        if (loosened == 0) return;
        int groups = Math.max(
                FEWEST_GROUPS_FROM_ONE_PIECE,
                Math.min(MOST_GROUPS_FROM_ONE_PIECE, MOST_GROUPS_FROM_ROWS / left.size()));
        new Search(survey, left, crowded, groups).run();
    }

    private static boolean canBeCut(Patch patch) {
        if (patch.kind() == Patch.Kind.FREE) {
            return patch.borders().stream().allMatch(Border::smooth)
                    && patch.borders().stream()
                                    .filter(border -> border.other().hollow())
                                    .count()
                            > 1;
        }
        return patch.isPlane() || patch.hollow();
    }

    /** Any part of a group is a group too, so adding pieces in a fixed order reaches each group once. */
    private static final class Search {
        private final Survey survey;
        private final List<Piece> pieces;
        private final boolean crowded;
        private final int groupsFromOnePiece;
        /** The patches of the readings that assume no wall or floor. */
        private final Set<Patch> sure = new HashSet<>();

        private int budget;

        Search(Survey survey, List<Piece> pieces, boolean crowded, int groupsFromOnePiece) {
            this.crowded = crowded;
            this.groupsFromOnePiece = groupsFromOnePiece;
            this.survey = survey;
            this.pieces = pieces;
        }

        void run() {
            for (int i = 0; i < pieces.size(); i++) {
                budget = groupsFromOnePiece;
                Cancellation.check();
                grow(
                        List.of(),
                        List.of(),
                        0,
                        pieces.get(i),
                        pieces.subList(i + 1, Math.min(pieces.size(), i + 1 + MOST_PARTNERS)));
            }
        }

        /** Adds a piece to a group, and then the later ones; tells whether the piece could be added. */
        private boolean grow(
                List<Patch> before, List<Patch> sharedBefore, double bevelBefore, Piece piece, List<Piece> later) {
            if (budget-- <= 0) return false;
            List<Patch> patches = new ArrayList<>(before);
            patches.addAll(piece.patches());
            List<Patch> shared = new ArrayList<>(sharedBefore);
            for (Patch plane : piece.shared()) {
                if (!shared.contains(plane)) shared.add(plane);
            }
            double bevel = Math.max(bevelBefore, piece.bevel());
            List<Section> sections = sections(patches, shared, bevel);
            boolean planesOnly = patches.stream()
                    .allMatch(patch -> patch.isPlane()
                            && survey.part()
                                    .tolerance()
                                    .aligned(patch.axis(), patches.get(0).axis()));
            if (sections.isEmpty() && !planesOnly) return false;
            Reader.best(sections).ifPresent(reading -> {
                List<Patch> all =
                        Stream.concat(patches.stream(), shared.stream()).toList();
                if (reading.doubt() < Doubt.LOST_WALL) sure.addAll(patches);
                survey.offer(
                        new Candidate(all, Candidate.PLAIN + reading.doubt(), () -> new PrismSizes(reading).feature()));
            });
            double margin = survey.part().margin();
            List<Piece> partners = new ArrayList<>();
            for (Piece other : later) {
                if ((!crowded || sharesFloor(shared, other) || sharesSurface(patches, other))
                        && piece.faces(other, margin)
                        && other.faces(piece, margin)
                        && Collections.disjoint(other.patches(), shared)
                        && Collections.disjoint(other.patches(), piece.patches())
                        && Collections.disjoint(other.shared(), patches)) {
                    partners.add(other);
                }
            }
            for (int i = 0; i < partners.size(); i++) {
                Piece partner = partners.get(i);
                boolean added = grow(patches, shared, bevel, partner, partners.subList(i + 1, partners.size()));
                // Planes may coincide by chance, but a piece of the same cylinder is never better left out.
                if (added
                        && partner.patches().stream().allMatch(Patch::isCylinder)
                        && sharesSurface(patches, partner)) {
                    break;
                }
            }
            return true;
        }

        /** In a block, the two walls of a slot in a grid have only their floor in common. */
        private boolean sharesFloor(List<Patch> shared, Piece other) {
            return survey.base().isBlock() && !Collections.disjoint(other.shared(), shared);
        }

        private boolean sharesSurface(List<Patch> patches, Piece other) {
            for (Patch patch : patches) {
                for (Patch candidate : other.patches()) {
                    if (survey.part().sameSurface(patch, candidate)) return true;
                }
            }
            return false;
        }

        private List<Section> sections(List<Patch> patches, List<Patch> shared, double bevel) {
            List<Section> sections = new ArrayList<>();
            for (Vec3 up : directions(patches, shared)) {
                Section section = Section.of(survey, patches, shared, bevel, up);
                if (section != null && section.isClear(section.hull, section.heights.min(), section.heights.max())) {

                    sections.add(section);
                }
            }
            return sections;
        }

        /** A sweep is along a floor's normal, a cylinder's axis, or the line in which two walls meet. */
        private List<Vec3> directions(List<Patch> patches, List<Patch> shared) {
            List<Vec3> normals = new ArrayList<>();
            Stream.concat(patches.stream(), shared.stream())
                    .filter(Patch::isPlane)
                    .forEach(plane -> addNew(normals, plane.axis()));
            List<Vec3> directions = new ArrayList<>(normals);
            patches.stream().filter(Patch::isCylinder).forEach(cylinder -> addNew(directions, cylinder.axis()));
            for (int i = 1; i < normals.size(); i++) {
                addNew(directions, normals.get(0).cross(normals.get(i)).unit());
            }
            if (normals.size() == 1) {
                for (Vec3 axis : survey.base().stock().axes()) {
                    if (survey.part().tolerance().perpendicular(axis, normals.get(0))) addNew(directions, axis);
                }
            }
            return directions;
        }

        private void addNew(List<Vec3> directions, Vec3 direction) {
            for (Vec3 known : directions) {
                if (survey.part().tolerance().parallel(known, direction)) return;
            }
            directions.add(direction);
        }
    }
}
