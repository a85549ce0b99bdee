package dev.facegraph.euler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.graph.Connectivity;
import dev.facegraph.topology.EulerCounts;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.FaceHandle;
import dev.facegraph.topology.internal.Validation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OperatorPropertiesTest {
    @Property(tries = 15, seed = "11")
    void everyOperatorKeepsTheInvariantsOrChangesNothing(@ForAll long seed) {
        RandomOperators operators = new RandomOperators(seed);
        SolidEditor editor = operators.editor;
        for (int i = 0; i < 250; i++) {
            RandomOperators.Kind kind = operators.draw();
            EulerCounts before = editor.counts();
            String state = Descriptions.exact(editor);
            if (!operators.attempt(kind)) {
                assertThat(Descriptions.exact(editor))
                        .as("after a refused %s", kind)
                        .isEqualTo(state);
                continue;
            }
            assertThat(difference(editor.counts(), before)).as("%s", kind).isEqualTo(kind.change);
            if (editor.counts().faces() > 0) {
                Validation.requireValid(((FaceHandle) editor.faces().get(0)).store());
            }
            // A snapshot finds its shells and its vertices' fans afresh.
            assertThat(editor.snapshot().counts()).isEqualTo(editor.counts());
        }
    }

    @Test
    void randomSequencesReachEveryOperator() {
        Set<RandomOperators.Kind> applied = new HashSet<>();
        for (int seed = 0; seed < 10; seed++) {
            RandomOperators operators = new RandomOperators(seed);
            for (int i = 0; i < 250; i++) {
                RandomOperators.Kind kind = operators.draw();
                if (operators.attempt(kind)) applied.add(kind);
            }
        }
        assertThat(applied).containsExactlyInAnyOrder(RandomOperators.Kind.values());
    }

    @Property(tries = 6, seed = "12")
    void undoAndRedoPassThroughExactlyTheSameStates(@ForAll long seed) {
        RandomOperators operators = new RandomOperators(seed);
        SolidEditor editor = operators.editor;
        List<String> states = new ArrayList<>(List.of(Descriptions.exact(editor)));
        for (int i = 0; i < 400; i++) {
            if (i % 7 == 6 && editor.undo()) {
                states.remove(states.size() - 1);
            } else if (operators.attempt(operators.draw())) {
                String state = Descriptions.exact(editor);
                // Moving a hole to its own face writes nothing, and so is no step.
                if (!state.equals(states.get(states.size() - 1))) states.add(state);
            }
        }
        for (int i = states.size() - 2; i >= 0; i--) {
            assertThat(editor.undo()).isTrue();
            assertThat(Descriptions.exact(editor)).isEqualTo(states.get(i));
        }
        assertThat(editor.undo()).isFalse();
        for (String state : states.subList(1, states.size())) {
            assertThat(editor.redo()).isTrue();
            assertThat(Descriptions.exact(editor)).isEqualTo(state);
        }
    }

    @Property(tries = 40, seed = "13")
    void inversionReplaysToTheSameSolidWithinThePapersBound(@ForAll long seed) {
        Solid solid = RandomOperators.solid(seed, 400);
        Inversion inversion = Inversion.of(solid);
        EulerCounts counts = solid.counts();
        assertThat(inversion.operators().size())
                .isLessThanOrEqualTo(
                        3 * counts.genus() + counts.faces() + counts.holeLoops() + counts.vertices() - counts.shells());
        Solid replayed = inversion.replay().snapshot();
        assertThat(Descriptions.canonical(replayed)).isEqualTo(Descriptions.canonical(solid));
        assertThat(Connectivity.sameTopology(replayed, solid)).isTrue();
    }

    private static EulerCounts difference(EulerCounts a, EulerCounts b) {
        return new EulerCounts(
                a.vertices() - b.vertices(),
                a.edges() - b.edges(),
                a.faces() - b.faces(),
                a.shells() - b.shells(),
                a.holeLoops() - b.holeLoops(),
                a.genus() - b.genus());
    }
}
