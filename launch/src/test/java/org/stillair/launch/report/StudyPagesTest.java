package org.stillair.launch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.input.InputException;
import org.stillair.launch.output.ResultFiles;

/** What the pages say of studies that went badly, which are hard to bring about with real runs. */
class StudyPagesTest {
    private Path folder;

    @BeforeEach
    void prepare(@TempDir Path parent) throws IOException {
        folder = Files.createDirectory(parent.resolve("<b>&"));
    }

    @Test
    void aPointThatFailedIsKeptOffTheCurve() throws IOException {
        String page = pageOf("polar.csv", """
                mach,alpha,cl,cd,cm,status
                0.3,4,0.5,0.01,0,converged
                0.3,2,9,0.01,0,stalled
                0.3,0,0,0.01,0,converged
                """);

        assertThat(page).contains("1 of 3 NOT CONVERGED", "<h1>&lt;b&gt;&amp;: polar</h1>");
        assertThat(ordinates(page, "M 0.3")).containsExactly(0, Double.NaN, 0.5);
        assertThat(ordinates(page, "Not converged")).containsExactly(Double.NaN, 9, Double.NaN);
    }

    @Test
    void crowdedRanksAreSetApartOnThePageAndInThePlot() throws Exception {
        String page = pageOf("scaling.csv", """
                ranks,seconds,speedup,efficiency,comparable,status
                2,8,1,1,true,converged
                4,5,1.6,0.8,true,converged
                8,10,0.8,0.2,false,converged
                """);

        assertThat(page).contains("Times on 8 ranks are not comparable");
        assertThat(ordinates(page, "")).containsExactly(8, 5, Double.NaN);
        assertThat(ordinates(page, "Ideal")).containsExactly(1, 2, 4);
        String plot = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(ResultFiles.SCALING_PLOT).toFile())
                .getDocumentElement()
                .getTextContent();
        assertThat(plot).contains("<b>&: strong scaling", "not comparable").doesNotContain("NaN");
    }

    @Test
    void aGridStudySaysWhenConvergenceIsNotMonotone() throws IOException {
        Files.writeString(folder.resolve("summary.json"), """
                {"status": "converged", "cl_error": 0.75, "cl_extrapolated": null, "cl_convergence": "oscillatory"}
                """);

        String page = pageOf("refinement.csv", """
                level,control_volumes,cl,status
                0,100,1,converged
                1,400,1.25,converged
                2,1600,1,converged
                """);

        assertThat(page)
                .contains("Lift: convergence is not monotone", "1.00000 ± 0.75000")
                .doesNotContain("Extrapolated");
        assertThat(ordinates(page, "Error bar")).containsExactly(0.25, 1.75);
    }

    @Test
    void aFolderWithNoResultsIsRefused() {
        assertThatThrownBy(() -> Reports.write(folder, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not the folder of a run or a study");
        assertThat(folder).isEmptyDirectory();
    }

    private String pageOf(String table, String rows) throws IOException {
        Files.writeString(folder.resolve(table), rows);
        Reports.write(folder, List.of());
        String page = Files.readString(folder.resolve(ResultFiles.REPORT));
        return page.substring(0, page.indexOf("</script>"));
    }

    /** Those of the first series of this name. */
    private static double[] ordinates(String page, String name) throws IOException {
        List<?> charts = (List<?>) JSON.std
                .mapFrom(page.substring(page.lastIndexOf("id=\"data\">") + 10))
                .get("charts");
        return charts.stream()
                .flatMap(chart -> ((List<?>) ((Map<?, ?>) chart).get("series")).stream())
                .map(series -> new Results((Map<?, ?>) series))
                .filter(series -> series.text("name").equals(name))
                .findFirst()
                .orElseThrow()
                .numbers("y");
    }
}
