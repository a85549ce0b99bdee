package dev.facegraph.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.topology.Solid;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FoldingPropertiesTest {
    @Property(tries = 40, seed = "1")
    void flatAreaTimesThicknessIsTheVolumeWithAKFactorOfAHalf(@ForAll Random random) {
        SheetPart sheet = Sheets.sheet(new FoldedPart(random).solid);
        assertThat(sheet.unfold(Sheets.MIDDLE).area() * sheet.thickness())
                .isCloseTo(MassProperties.of(sheet.solid()).volume(), withinPercentage(1e-5));
    }

    @Property(tries = 40, seed = "2")
    void unfoldingGivesBackTheBendsAndTheBlankThatWereFolded(@ForAll Random random) {
        FoldedPart made = new FoldedPart(random);
        SheetPart sheet = Sheets.sheet(made.solid.transformed(anyPlace(random)));
        assertThat(sheet.thickness()).isCloseTo(made.thickness, within(1e-6));
        List<SheetBend> found = sheet.bends().stream()
                .sorted(Comparator.comparingDouble(SheetBend::angle))
                .toList();
        made.bends.sort(Comparator.comparingDouble(bend -> bend[0]));
        assertThat(found).hasSameSizeAs(made.bends);
        for (int i = 0; i < found.size(); i++) {
            SheetBend bend = found.get(i);
            assertThat(new double[] {bend.angle(), bend.radius(), bend.length()})
                    .containsExactly(made.bends.get(i), within(1e-5));
            assertThat(bend.flanges()).hasSize(2);
        }
        FlatPattern flat = sheet.unfold(BendAllowance.ofKFactor(made.kFactor));
        assertThat(flat.area()).isCloseTo(made.area, within(1e-3));
        assertThat(flat.cutLength()).isCloseTo(made.cutLength, within(1e-3));
        assertThat(flat.pierces()).isEqualTo(made.pierces);
        assertThat(flat.overlap()).isEmpty();
        assertThat(MassProperties.of(flat.solid()).volume()).isCloseTo(made.area * made.thickness, within(1e-2));
    }

    @Property(tries = 15, seed = "3")
    void movingOrMirroringThePartChangesNoFigureAndNoWarning(@ForAll Random random) {
        Solid solid = new FoldedPart(random).solid;
        FlatPattern before = Sheets.sheet(solid).unfold(BendAllowance.DEFAULT);
        FlatPattern after = Sheets.sheet(solid.transformed(anyPlace(random))).unfold(BendAllowance.DEFAULT);
        assertThat(after.length()).isCloseTo(before.length(), within(1e-5));
        assertThat(after.width()).isCloseTo(before.width(), within(1e-5));
        assertThat(SheetRoute.of(after).warnings().stream().map(SheetWarning::toString))
                .containsExactlyInAnyOrderElementsOf(SheetRoute.of(before).warnings().stream()
                        .map(SheetWarning::toString)
                        .toList());
    }

    /** A mirrored pattern would have every figure right, and make the wrong part. */
    @Property(tries = 20, seed = "4")
    void thePatternIsSeenFromTheSideTowardWhichUpBendsFold(@ForAll Random random) {
        SheetPart sheet = Sheets.sheet(new FoldedPart(random).solid.transformed(anyPlace(random)));
        FlatPattern flat = sheet.unfold(Sheets.MIDDLE);
        Flange base = sheet.flanges().get(0);
        List<SheetBend> onBase = sheet.bends().stream()
                .filter(bend -> bend.flanges().get(0).equals(base))
                .toList();
        for (SheetBend bend : onBase) {
            assertThat(bend.isUp()).isEqualTo(base.plane().height(bend.axis().origin()) > 0);
        }
        if (onBase.size() < 3) return;
        List<Vec3> folded = onBase.stream().map(bend -> bend.axis().origin()).toList();
        List<Vec3> drawn = onBase.stream()
                .map(bend -> flat.bendLines(bend).get(0).point(0.5))
                .toList();
        assertThat(turn(drawn).z() * turn(folded).dot(base.plane().normal())).isPositive();
    }

    private static Vec3 turn(List<Vec3> corners) {
        return corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
    }

    private static Transform anyPlace(Random random) {
        Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Transform turn = Transform.rotating(axis.perpendicular().times(200), axis, 6 * random.nextDouble());
        return random.nextBoolean() ? turn : turn.then(Transform.mirroring(Vec3.ZERO, Vec3.X));
    }
}
