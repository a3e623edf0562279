package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class PageTest extends BrowserContract {

    private static final String MARKUP = "<img src=x>";

    @Test
    void opensOnAComparisonThatItsCurlCommandRepeats() throws IOException {
        open("compare");

        assertThat(at(".headline"))
                .containsText(percent(runTheCurlCommand().at("/results/0/allocation/worstError")) + " with auto");
        assertThat(at(".figures tbody tr")).hasCount(5);
        assertThat(at("[data-chart=powers]")).containsText("ue-4");

        at("[name=preset]").selectOption("resnet-cnn");
        assertThat(at("[data-chart=errors]")).containsText("resnet");
    }

    @Test
    void showsIdsAsText() {
        open("compare");

        submit(
                "request",
                example("paper-four-users").toString().replace("ue-1", MARKUP).replace("cnn", MARKUP));

        assertThat(at(".tasks tbody")).containsText(MARKUP);
        at("[data-chart=errors]").hover(new Locator.HoverOptions().setPosition(100, 100));
        assertThat(at("[data-chart=errors] text:text-is('" + MARKUP + "')")).hasCount(2);
        open("loop");
        assertThat(at(".figures tbody")).containsText(MARKUP);
        open("schedule");
        at("[data-chart=baseline] text:text-is('" + MARKUP + "')")
                .first()
                .hover(new Locator.HoverOptions().setForce(true));
        assertThat(at(".tip")).containsText(MARKUP);
        assertThat(page.locator("img")).hasCount(0);
    }

    @Test
    void aLongTableSaysThatItIsCutAndLongIdsStayApart() {
        String site = "plant-7/assembly-hall/north-wing/line-";
        ObjectNode request = example("paper-four-users");
        ArrayNode users = request.putArray("users");
        ArrayNode gains = request.putObject("channel").putArray("directGainsDb");
        ArrayNode tasks = request.putArray("tasks");
        for (int m = 0; m < 5; m++) {
            ObjectNode task = tasks.addObject()
                    .put("id", site + m + "/defect-detector-for-welds")
                    .put("sampleBits", 1000);
            task.putObject("curve").put("a", 5).put("b", 0.7);
            task.putArray("users");
        }
        for (int k = 0; k < 510; k++) {
            users.addObject().put("id", "ue-" + k);
            gains.add(-90);
            tasks.get(k % 5).withArrayProperty("users").add("ue-" + k);
        }
        request.putArray("solvers").add("equal");
        open("compare");

        paste(request);

        assertThat(at(".tasks tbody tr")).hasCount(5);
        assertThat(at(".tasks")).containsText(site + "4/defect-detector-for-welds");
        assertThat(at("[data-chart=errors] text:has-text('welds')").allTextContents())
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(at(".users")).containsText("the first 500 of 510 rows");
        at(".users button").click();
        assertThat(at(".users tbody tr")).hasCount(510);
        assertThat(at(".users .scrolls")).isFocused();
    }
}
