package dev.facegraph.recognition.family.general;

import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.family.Candidate;
import dev.facegraph.recognition.family.Family;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Groups;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts without a floor: walls along one direction that close into a passage, or run from lip to lip of a slot. */
public final class WallChainFamily implements Family {
    /** Each convex corner in an outline could be where two simple cuts cross, so it costs a little more than a cut. */
    private static final double OUTLINE = 1.2;

    private static final double EACH_PIECE = 1.3;
    private static final double DEAREST = 5.5;
    private static final double OPEN = 0.6;

    /** A longer chain is an outline, such as a row of teeth, and not one cut. */
    private static final int MOST_OPEN_WALLS = 24;

    private static final int FEWEST_AROUND_A_SLOT = 5;
    private static final int MOST_AROUND_A_SLOT = 100;

    @Override
    public void propose(Survey survey) {
        Map<Patch, List<Vec3>> tried = new HashMap<>();
        for (Patch seed : survey.part().patches()) {
            if (!survey.isMillable(seed)) continue;
            for (Vec3 direction : directions(survey, seed)) {
                if (tried.getOrDefault(seed, List.of()).stream()
                        .anyMatch(known -> Math.abs(known.dot(direction)) > 0.98)) {
                    continue;
                }
                WallChain chain = WallChain.from(survey, seed, direction, List.of());
                chain.walls()
                        .forEach(wall -> tried.computeIfAbsent(wall, key -> new ArrayList<>())
                                .add(direction));
                offer(survey, chain);
                if (chain.walls().size() < FEWEST_AROUND_A_SLOT || chain.walls().size() > MOST_AROUND_A_SLOT) continue;
                // A T-slot in the floor of a step is in one chain with that floor.
                for (WallChain slot : chain.betweenTops()) {
                    if (slot.slotProfile() != Profile.GENERAL) offer(survey, slot);
                }
            }
        }
    }

    /** The ways along a patch's inside corners, and the normals of the faces whose hole loops it hangs in. */
    private static List<Vec3> directions(Survey survey, Patch seed) {
        List<Vec3> directions = new ArrayList<>();
        for (Border border : seed.outerBorders()) {
            if (border.straight() && (border.concave() || (border.smooth() && seed.hollow()))) {
                directions.add(border.tangent());
            }
            if (border.convex()
                    && border.other().isPlane()
                    && survey.decomposition().onHoleLoop(border)
                    && survey.part().runsAlong(seed, border.other().axis(), WallChain.MOST_DRAFT)) {
                directions.add(0, border.other().axis());
            }
        }
        if (seed.isCylinder() && seed.hollow()) directions.add(seed.axis());
        return directions;
    }

    private static void offer(Survey survey, WallChain chain) {
        if (!chain.isThrough()
                || (!chain.isClosed()
                        && (chain.lips().size() != 2 || chain.walls().size() < 2))) {
            return;
        }
        int pieces = Groups.connected(chain.walls(), (patch, border) -> !border.convex())
                .size();
        double cost = Math.min(DEAREST, OUTLINE + EACH_PIECE * pieces);
        if (chain.isClosed()) {
            if (chain.facesInward()) survey.offer(new Candidate(chain.walls(), cost, chain::passage));
            return;
        }
        if (chain.walls().size() > MOST_OPEN_WALLS) return;
        Profile profile = chain.slotProfile();
        if (profile != Profile.GENERAL
                || chain.lips().stream()
                        .allMatch(lip -> survey.isBase(lip.other())
                                || survey.blend(lip.other()).isPresent())) {
            survey.offer(new Candidate(
                    chain.walls(),
                    profile == Profile.GENERAL ? cost + OPEN : Candidate.PLAIN,
                    () -> chain.openCut(profile)));
        }
    }
}
