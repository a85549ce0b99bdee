package dev.facegraph.planning;

import static dev.facegraph.planning.Parts.block;
import static dev.facegraph.planning.Parts.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.modeling.Contour;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.jgrapht.alg.cycle.CycleDetector;
import org.junit.jupiter.api.Test;

class PlannerTest {

    private static final Solid PLATE = block(80, 60, 20)
            .pocket(Contour.roundedRectangle(30, 20, 4), 8)
            .hole(10, 10, 6)
            .hole(70, 50, 6)
            .solid();

    @Test
    void theUsersBlockIsTurnedToFitWhateverTheOrderOfItsSides() {
        Plan plan = plan(Planner.standard().withStock(StockSize.block(25, 100, 70)), PLATE);
        assertThat(plan.stock().size()).isEqualTo(new Vec3(100, 70, 25));
        assertThat(plan.stock().frame().origin().distance(new Vec3(40, 30, 10))).isLessThan(1e-9);
    }

    @Test
    void stockThatIsTooSmallIsRefusedWithBothSizes() {
        assertThatThrownBy(() -> Planner.standard()
                        .withStock(StockSize.block(100, 70, 19))
                        .plan(PLATE))
                .isInstanceOf(ModelingException.class)
                .hasMessageContainingAll("80 × 60 × 20 mm", "100 × 70 × 19 mm");
    }

    @Test
    void theSmallestBarRoundABlockHasItsSmallestDiagonal() {
        Stock bar = Planner.standard()
                .withAllowance(0)
                .withStock(Stock.Shape.BAR)
                .plan(block(30, 40, 200).solid())
                .stock();
        assertThat(bar.size().distance(new Vec3(50, 50, 200))).isLessThan(1e-6);
    }

    @Test
    void facesOfTheStockAsSuppliedAreNotCut() {
        Plan plan = Planner.standard().withAllowance(0).plan(PLATE);
        assertThat(plan.setups()).hasSize(1);
        assertThat(plan.operations()).allMatch(operation -> operation.feature().isPresent());
    }

    @Test
    void eachToolIsLoadedOnceWhereNothingStandsInTheWay() {
        Setup setup = Planner.standard().withAllowance(0).plan(PLATE).setups().get(0);
        assertThat(setup.operations()).hasSize(6);
        assertThat(setup.toolChanges()).isEqualTo(4);
    }

    @Test
    void aHarderMaterialTakesLonger() {
        Planner titanium =
                Planner.standard().withMaterial(MaterialTable.standard().get("Titanium"));
        assertThat(titanium.plan(PLATE).minutes())
                .isGreaterThan(2 * Planner.standard().plan(PLATE).minutes());
    }

    @Test
    void aDrillsTimeFollowsFromTheStatedAssumptions() {
        Plan plan = Planner.standard()
                .withMaterial(Material.of("test", 30 * Math.PI, 0.1))
                .plan(PLATE);
        Operation drill = Parts.operations(plan, "hole-1").get(1);
        double feed = 5000 * 2 * 0.06;
        assertThat(drill.minutes()).isCloseTo(0.05 + drill.depth() / feed, within(1e-9));
    }

    @Test
    void thePrecedenceGraphIsAcyclicAndPutsAParentFirst() throws IOException {
        Plan plan = plan(Parts.sample("bracket"));
        List<Operation> pocket = Parts.operations(plan, "pocket-1");
        assertThat(new CycleDetector<>(plan.precedence()).detectCycles()).isFalse();
        assertThat(plan.precedence()
                        .containsEdge(
                                pocket.get(pocket.size() - 1),
                                Parts.operations(plan, "hole-1").get(0)))
                .isTrue();
    }

    @Test
    void anInterruptedThreadStopsPlanning() {
        Recognition found = Recognizer.standard().recognize(PLATE);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Planner.standard().plan(found)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Property(tries = 4, seed = "7")
    void turningThePartChangesNoOperation(
            @ForAll @DoubleRange(min = 0.1, max = 3) double angle,
            @ForAll @DoubleRange(min = -2, max = 2) double lean) {
        Plan upright = Planner.standard().plan(PLATE);
        Plan turned = plan(PLATE.transformed(Transform.rotating(new Vec3(5, -7, 3), new Vec3(1, lean, 0.5), angle)));
        assertThat(turned.setups()).hasSameSizeAs(upright.setups());
        assertThat(turned.stock().volume()).isCloseTo(upright.stock().volume(), withinPercentage(1e-4));
        for (String feature : List.of("pocket-1", "hole-1", "hole-2")) {
            assertThat(Parts.route(turned, feature)).isEqualTo(Parts.route(upright, feature));
        }
    }

    @Property(tries = 8, seed = "11")
    void everyToolFitsItsPocket(
            @ForAll @DoubleRange(min = 6, max = 40) double width,
            @ForAll @DoubleRange(min = 0.15, max = 0.45) double rounding,
            @ForAll @DoubleRange(min = 1, max = 20) double depth) {
        Plan plan = plan(block(70, 60, 25)
                .pocket(Contour.roundedRectangle(45, width, rounding * width), depth)
                .solid());
        List<Operation> operations = Parts.operations(plan, "pocket-1");
        assertThat(plan.unplanned()).isEmpty();
        assertThat(operations)
                .allMatch(each -> each.tool().diameter() <= width && each.tool().reach() >= depth);
        assertThat(operations).anyMatch(each -> each.tool().diameter() <= 2 * rounding * width);
    }

    @Test
    void aFeatureOfAnotherSolidHasNoAccessToAskFor() throws IOException {
        Path shaft = Path.of("../samples/shaft.step");
        Plan plan = Planner.standard().plan(ModelFiles.read(shaft).solid());
        Recognition other =
                Recognizer.standard().recognize(ModelFiles.read(shaft).solid());
        assertThat(plan.access(plan.recognition().feature("hole-1").orElseThrow()))
                .containsExactly(Vec3.X);
        assertThatThrownBy(() -> plan.access(other.feature("hole-1").orElseThrow()))
                .isInstanceOf(ModelingException.class);
    }
}
