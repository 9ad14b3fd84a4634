package org.stillair.launch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.launch.output.VtuGrid;

class FieldPictureTest {
    @TempDir
    Path folder;

    @Test
    void aLinearFieldIsExactAtEveryPixelOfAnyMesh() throws IOException {
        Random random = new Random(Long.getLong("stillair.seed", 1));
        Bodies.Shape shaken =
                (column, row) -> new double[] {column + 0.3 * random.nextDouble(), row + 0.3 * random.nextDouble(), 0};
        VtuGrid grid = Bodies.grid(folder, 12, 8, false, shaken, at -> 2 * at[0] - 3 * at[1]);
        Raster raster = new Raster(new Interval(0.5, 10.5), new Interval(0.5, 6.5));

        raster.paint(grid, grid.field("cp"), 0, 1, 2);

        double worst = 0;
        for (int at = 0; at < raster.values().length; at++) {
            int column = at % raster.columns();
            int row = at / raster.columns();
            double x = (raster.across(column) + raster.across(column + 1)) / 2;
            double y = (raster.upward(row) + raster.upward(row + 1)) / 2;
            worst = Math.max(worst, Math.abs(raster.values()[at] - (2 * x - 3 * y)));
        }
        assertThat(worst).isLessThan(1e-5);
    }

    @Test
    void fromAboveOnlyTheUpperSideShows() throws IOException {
        for (int turn : new int[] {1, -1}) {
            VtuGrid wing = Bodies.wing(folder, turn, at -> at[2]);
            Raster raster = new Raster(new Interval(0, 2), new Interval(0, 2));

            raster.paint(wing, wing.field("cp"), 1, 0, 2);

            int middle = raster.rows() / 2 * raster.columns() + raster.columns() / 2;
            assertThat(raster.values()[middle]).isCloseTo(0.1f, within(1e-3f));
        }
    }

    @Test
    void thePictureIsAPngWhoseColoursMeanWhatItsBarSays() throws IOException {
        VtuGrid grid = Bodies.grid(folder, 3, 2, false, (column, row) -> new double[] {column, row, 0}, at -> at[1]);
        Raster raster = new Raster(new Interval(-1, 3), new Interval(-0.5, 1.5));
        raster.paint(grid, grid.field("cp"), 0, 1, 2);

        Chart chart = new FieldPicture(raster).chart("", "x", "y", "M", 0.5);

        assertThat(new double[] {
                    chart.x().min(), chart.x().max(), chart.y().min(), chart.y().max()
                })
                .containsExactly(new double[] {0, 2, 0, 1}, within(1e-9));
        Results picture = new Results((Map<?, ?>) chart.json().get("picture"));
        byte[] png = Base64.getDecoder().decode(picture.text("image").replaceFirst(".*,", ""));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int row = (int) (image.getHeight() * (1 - 0.83));
        int band = (int) ((0.83 - picture.number("floor")) / picture.number("step"));
        assertThat(String.format("#%06x", image.getRGB(9, row) & 0xffffff))
                .isEqualTo(((List<?>) picture.fields().get("colours")).get(band));
        assertThat(image.getRGB(9, image.getHeight() / 2) & 0xffffff).isEqualTo(0xffffff);
    }
}
