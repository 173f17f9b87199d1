package io.github.camelmarc.camel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.MarcRecord;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.junit.jupiter.api.Test;

class LanguageTest extends RouteFixture {

    private static final MarcRecord SCORE = book(2).toBuilder()
            .leader("00000ncm a2200000 i 4500")
            .data("650", " 0", "a", "Songs, Greek.")
            .data("650", " 0", "a", "Sea.")
            .build();

    @Test
    void filtersRecords() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .filter()
                .language("marcspec", "LDR/6{LDR/6=\\a}")
                .to("direct:out"));

        send(iso(book(1), SCORE, book(3)));

        assertThat(headers(delivered, "MarcControlNumber")).containsExactly("b1", "b3");
    }

    @Test
    void givesNothingOneValueOrAListAndLeavesTheBodyReadable() throws Exception {
        start(r -> r.from("direct:in")
                .setHeader("none")
                .language("marcspec", "100$a")
                .setHeader("one")
                .language("marcspec", "001")
                .setHeader("several")
                .language("marcspec", "650$a")
                .to("direct:out"));

        send(new ByteArrayInputStream(iso(SCORE)));

        assertThat(delivered.get(0).headers())
                .containsEntry("none", null)
                .containsEntry("one", "b2")
                .containsEntry("several", List.of("Songs, Greek.", "Sea."));
        assertThat(delivered.get(0).bytes()).isEqualTo(iso(SCORE));
    }

    @Test
    void choosesAndSetsHeadersInYaml() throws Exception {
        PluginHelper.getRoutesLoader(context).loadRoutes(ResourceHelper.fromString("routes.yaml", """
                - from:
                    uri: direct:in
                    steps:
                      - unmarshal: {custom: {ref: marc}}
                      - split:
                          expression: {simple: {expression: "${body}"}}
                          steps:
                            - setHeader:
                                name: subject
                                expression: {language: {language: marcspec, expression: '650[0]$a'}}
                            - choice:
                                when:
                                  - expression: {language: {language: marcspec, expression: 'LDR{/6=\\c}'}}
                                    steps:
                                      - to: direct:out
                """));
        start(r -> {});

        send(iso(book(1), SCORE));

        assertThat(headers(delivered, "subject")).containsExactly("Songs, Greek.");
    }

    @Test
    void refusesAMessageOfSeveralRecords() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .filter()
                .language("marcspec", "001")
                .to("direct:out"));

        assertThat(send(iso(book(1), book(2))).getException()).hasMessageContaining("split(body())");
    }
}
