package io.github.camelmarc.camel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.OptionValues;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.List;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.main.Main;
import org.apache.camel.spi.PropertyConfigurer;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest extends RouteFixture {

    private static JsonNode metadata() throws IOException {
        return new ObjectMapper()
                .readTree(MarcComponent.class.getResourceAsStream("/META-INF/io/github/camelmarc/camel/marc.json"));
    }

    private static String sampleValue(MarcOption option) {
        List<String> choices = OptionValues.choices(option);
        return switch (option) {
            case CHARSET, TO_CHARSET -> "MARC-8";
            case THREADS -> "2";
            default -> choices.isEmpty() ? "sample" : choices.get(0);
        };
    }

    private void assertBinds(PropertyConfigurer configurer, Object target, MarcConfiguration result) {
        for (MarcOption option : MarcOption.values()) {
            assertThat(result.toOptions().get(option)).as(option.key()).isEmpty();
            assertThat(configurer.configure(context, target, option.key(), sampleValue(option), false))
                    .as(option.key())
                    .isTrue();
            assertThat(result.toOptions().get(option)).contains(sampleValue(option));
        }
    }

    @Test
    void hasEveryOptionOnTheDataFormatTheComponentAndTheEndpoint() {
        MarcDataFormat format = new MarcDataFormat();
        MarcComponent component = new MarcComponent();
        MarcEndpoint endpoint = context.getEndpoint("marc:validate", MarcEndpoint.class);

        assertBinds(new MarcDataFormatConfigurer(), format, format);
        assertBinds(new MarcComponentConfigurer(), component, component.getConfiguration());
        assertBinds(new MarcEndpointConfigurer(), endpoint, endpoint.getConfiguration());
    }

    @Test
    void describesEveryOptionAndHeaderToEditors() throws Exception {
        JsonNode metadata = metadata();

        for (MarcOption option : MarcOption.values()) {
            JsonNode described = metadata.path("properties").path(option.key());
            assertThat(described.path("description").asText()).as(option.key()).isNotEmpty();
            if (!described.path("type").asText().equals("boolean")) {
                assertThat(described.path("enum"))
                        .extracting(JsonNode::asText)
                        .containsExactlyInAnyOrderElementsOf(OptionValues.choices(option));
            }
        }
        for (Field header : MarcHeaders.class.getFields()) {
            assertThat(metadata.path("headers").has((String) header.get(null)))
                    .as(header.getName())
                    .isTrue();
        }
    }

    @Test
    void hasADataFormatOfEveryFormatsNameThatRefusesAMisspeltOption() throws Exception {
        start(r -> {
            for (String name : Format.names()) {
                r.from("direct:" + name)
                        .marshal(name.equals("csv") ? "marc-csv" : name)
                        .to("direct:out");
            }
        });

        for (String name : Format.names()) {
            context.createProducerTemplate().sendBody("direct:" + name, book(1));
            String uri = "dataformat:" + (name.equals("csv") ? "marc-csv" : name) + ":marshal?compakt=true";
            assertThatThrownBy(() -> context.getEndpoint(uri)).hasStackTraceContaining("Did you mean 'compact'?");
        }

        assertThat(headers(delivered, "MarcFormat")).isEqualTo(Format.names());
        assertThat(delivered).allMatch(seen -> seen.text().contains("Θάλασσα"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            marc:validate?levle=tagging                 | levle
            marc:validate?level=deep                    | Choose one of: schema, tagging, content
            marc:validate?dictionary=missing.json       | missing.json
            marc:valdiate                               | There is no operation marc:valdiate
            marc:edit                                   | needs the option 'edit'
            marc:edit?edit=missing.rules                | There is no rules file
            marc:edit?edit=missing.rules&level=schema   | has no effect on marc:edit. Use marc:validate
            marc:xslt?xslt=missing.xsl                  | missing.xsl
            marc:convert?where=24                       | 24
            marc:convert?to=mods&directory=out          | belong to marc:gather
            marc:gather                                 | needs the option 'directory'
            dataformat:marc:unmarshal?strikt=true       | Did you mean 'strict'?
            dataformat:marc:unmarshal?strict=yes        | Choose one of: true, false
            dataformat:marcxml:marshal?toCharset=EBCDIK | EBCDIK
            dataformat:marc:marshal?edit=missing.rules  | There is no rules file
            """)
    void failsAtStartUpOnAWrongUri(String uri, String message) {
        assertThatThrownBy(() -> start(r -> r.from("direct:in").to(uri)))
                .rootCause()
                .hasMessageContaining(message);
    }

    @Test
    void failsAtStartUpOnAWrongSpecAndPointsAtTheCharacter() {
        assertThatThrownBy(() -> start(r -> r.from("direct:in")
                        .filter()
                        .language("marcspec", "245$a{")
                        .stop()))
                .rootCause()
                .hasMessageContainingAll("245$a{", "^");
    }

    @Test
    void failsAtStartUpOnAWrongValueInJava() {
        MarcDataFormat format = new MarcDataFormat();
        format.setTo("marcxlm");

        assertThatThrownBy(() -> start(r -> r.from("direct:in").marshal(format)))
                .hasStackTraceContaining("Option 'to' cannot be 'marcxlm'");
    }

    @Test
    void takesOptionsFromABeanInYaml() throws Exception {
        PluginHelper.getRoutesLoader(context).loadRoutes(ResourceHelper.fromString("routes.yaml", """
                - beans:
                    - name: prefixed
                      type: io.github.camelmarc.camel.MarcXmlDataFormat
                      properties: {prefix: m, compact: true}
                - from:
                    uri: direct:in
                    steps:
                      - marshal: {custom: {ref: prefixed}}
                      - to: direct:out
                """));
        start(r -> {});

        send(book(1));

        assertThat(delivered.get(0).text()).contains("</m:leader><m:controlfield");
    }

    @Test
    void takesOptionsFromPropertiesAndUris() throws Exception {
        Main main = mainWith("camel.dataformat.marcxml.prefix", "m");
        main.addProperty("camel.component.marc.to", "mrk");
        main.start();
        try {
            var template = main.getCamelTemplate();
            assertThat(template.requestBody("direct:in", book(1), String.class)).contains("<m:leader>");
            assertThat(template.requestBody("dataformat:marcxml:marshal?compact=true", book(1), String.class))
                    .contains("</m:leader><m:controlfield");
            assertThat(template.requestBody("marc:convert", book(1), String.class))
                    .contains("=245  00$a");
        } finally {
            main.stop();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"camel.dataformat.marcxml.prefiks", "camel.component.marc.prefiks"})
    void failsAtStartUpOnAMisspeltProperty(String key) {
        assertThatThrownBy(mainWith(key, "m")::start).hasStackTraceContaining("prefiks");
    }

    private static Main mainWith(String key, String value) {
        Main main = new Main();
        main.addProperty(key, value);
        main.configure().addRoutesBuilder(new RouteBuilder() {
            @Override
            public void configure() {
                from("direct:in").marshal("marcxml");
            }
        });
        return main;
    }
}
