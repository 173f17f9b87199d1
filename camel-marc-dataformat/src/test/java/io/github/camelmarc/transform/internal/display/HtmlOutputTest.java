package io.github.camelmarc.transform.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.transform.internal.crosswalk.Written;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlOutputTest {

    private static List<String> row(Written page, String label) {
        return page.at("//dd[preceding-sibling::dt[1]='" + label + "']");
    }

    @Test
    void showsACatalogueDisplayAndEveryFieldWithItsLabel() {
        Written page = Written.as(
                "html",
                "008 900101s1990    enk           000 0 wel d",
                "100 1 $aMarsh, Ada,$4ill",
                "245 10$aTides :$ba study /$cAda Marsh.",
                "650  0$aTides$zWales.",
                "999 9 $Zlocal");
        assertThat(page.at("//title | //h2/span")).containsExactly("Tides : a study", "Tides : a study");
        assertThat(row(page, "Author")).containsExactly("Marsh, Ada (illustrator)");
        assertThat(row(page, "Language")).containsExactly("Welsh");
        assertThat(row(page, "Subjects")).containsExactly("Tides--Wales");
        assertThat(page.at("//tbody/tr/th")).containsExactly("LDR", "008", "100", "245", "650", "999");
        assertThat(page.at("//tr[th='245']/td[@class='label']"))
                .singleElement()
                .asString()
                .isEqualToIgnoringCase("Title Statement");
        assertThat(page.at("//tr[th='245']//abbr/@title")).hasSize(3).first().isEqualTo("Title");
    }

    @Test
    void setsRightToLeftFieldsRightToLeft() {
        Written page = Written.as("html", "245 00$6880-01$aha-Yam", "880 00$6245-01/(2/r$a1948 הים");
        assertThat(page.at("//h2/span[@dir='auto']")).containsExactly("ha-Yam", "1948 הים");
        assertThat(page.at("//tr[td/@dir='rtl']/th")).containsExactly("880");
    }

    @Test
    void keepsMarkupAsText() {
        String markup = "</title><script>alert(1)</script>";
        Written page = Written.as(
                "html", "245 00$a" + markup, "<i> \"<$<" + markup, "856 40$uhttp://example.org/\"onclick=\"x");
        assertThat(page.at("//script | //i | //@onclick")).isEmpty();
        assertThat(page.at("//h2/span")).containsExactly(markup);
        assertThat(page.at("//a/@href")).containsExactly("http://example.org/%22onclick=%22x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                "JaVaScRiPt://example.org/%0Aalert(1)",
                "java\tscript:alert(1)",
                "data:text/html,x",
                "file:///a",
                "//example.org"
            })
    void linksOnlyToTheWebAndToMail(String address) {
        Written page = Written.as("html", "856 40$u" + address);
        assertThat(page.at("//a")).isEmpty();
        assertThat(row(page, "Online")).containsExactly(address);
    }

    @Test
    void showsAuthorityAndHoldingsRecords() throws IOException {
        Written page = Written.collection(
                Written.to("html"),
                Written.record("LDR 00000nz  a2200000n  4500", "100 1 $aMarsh, Ada", "400 1 $wnna$aMarsh, A."),
                Written.record("LDR 00000ny  a22000003n 4500", "004 r1", "866 40$av.1-9"));
        assertThat(page.at("//h2/span")).containsExactly("Marsh, Ada", "Holdings of record r1");
        assertThat(row(page, "Used for")).containsExactly("Marsh, A.");
        assertThat(row(page, "Holdings")).containsExactly("v.1-9");
    }

    @Test
    void showsEmbeddedRecords() {
        MarcRecord host = MarcRecord.builder()
                .add(Field.embedding("773", "0 ", List.of(Written.record("245 00$aInner"))))
                .build();
        assertThat(Written.of(Written.to("html"), host).at("//td/table//bdi")).containsExactly("Inner");
    }

    @Test
    void reportsAForbiddenCharacterOnceByItsField() {
        assertThat(Written.as("html", "245 00$aEbb\u0007").problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("field 245 has U+0007");
    }

    @Test
    void saysSoWhenThereAreNoRecords() throws IOException {
        assertThat(Written.collection(Written.to("html")).at("//p")).containsExactly("There are no records.");
    }

    @Test
    void refusesAnotherCharset() {
        assertThatThrownBy(() -> RecordOutput.of(Written.to("html").with(MarcOption.TO_CHARSET, "ISO-8859-1")))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining("only in UTF-8");
    }
}
