package io.github.camelmarc.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Place;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {

    @TempDir
    Path dir;

    private GatewayConfig read(Map<String, String> environment, String... lines) throws IOException {
        Files.write(dir.resolve("gateway.properties"), List.of(lines));
        return Gateway.check(dir, GatewayConfig.settings(dir, null, environment));
    }

    @Test
    void hasAnInboxAndTwoExampleSubscribersByDefault() throws IOException {
        GatewayConfig config = read(Map.of());

        assertThat(config.sources()).extracting(SourceConfig::folder).containsExactly(dir.resolve("inbox"));
        assertThat(config.destinations())
                .extracting(DestinationConfig::place)
                .containsExactly(
                        new Place.Folder(dir.resolve("ils/iso2709")), new Place.Folder(dir.resolve("ils/jsonl")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            marc.borker.url=tcp://127.0.0.1:1        | Did you mean 'marc.broker.url'?
            broker.url=tcp://127.0.0.1:1             | Did you mean 'marc.broker.url'?
            marc.destination.koha.url=file:koha      | Did you mean 'marc.destination.koha.uri'?
            marc.destinations.koha.uri=file:koha     | there is no setting 'marc.destinations.koha.uri'
            marc.destination.jsonl.format=mrk        | Did you mean 'marc.destination.jsonl.to'?
            marc.source.inbox.charst=Big5            | Did you mean 'marc.source.inbox.charset'?
            marc.destination.koha.to=jsonl           | 'marc.destination.koha.uri': it is missing
            marc.destination.jsonl.to=jsonn          | 'marc.destination.jsonl.to'
            marc.destination.jsonl.batchSize=0       | Give a number from 1
            marc.destination.jsonl.where=24          | 'marc.destination.jsonl.*'
            marc.destination.jsonl.edit=none.rules   | none.rules
            marc.destination.loop.uri=file:inbox     | already reads or writes there
            marc.source.loop.uri=file:outbox         | already reads or writes there
            marc.source.inbox.quietPeriod=5          | Give a time such as
            marc.outbox.enabled=no                   | Choose one of: true, false
            marc.broker.host=0.0.0.0                 | needs a user and a password
            marc.retention.done=0                    | would remove everything
            """)
    void refusesAWrongSettingByName(String line, String message) {
        assertThatThrownBy(() -> read(Map.of(), line))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesTwoSpellingsOfOneName() {
        assertThatThrownBy(() -> read(Map.of(), "marc.destination.Koha.uri=file:a", "marc.destination.koha.to=mrk"))
                .hasMessageContaining("differ only in case");
    }

    @Test
    void letsTheEnvironmentOverrideAndAdd() throws IOException {
        GatewayConfig config = read(
                Map.of(
                        "MARC_DESTINATION_MAIN_ILS_BATCH_SIZE", "7",
                        "MARC_DESTINATION_MAIN_ILS_TO", "mrk",
                        "MARC_DESTINATION_FOLIO_URI", "jms:queue:folio",
                        "MARC_HOME", "/opt/marc"),
                "marc.destination.main-ils.uri=file:ils",
                "marc.destination.main-ils.batch-size=5");

        assertThat(config.destinations()).extracting(DestinationConfig::name).containsExactly("folio", "main-ils");
        assertThat(config.destinations().get(0).place()).isEqualTo(new Place.Queue("folio"));
        assertThat(config.destinations().get(1).batchSize()).isEqualTo(7);
        assertThat(config.destinations().get(1).output().format()).isEqualTo("mrk");
    }

    @ParameterizedTest
    @CsvSource({"MARC_BROKER_ULR", "MARC_BORKER_URL"})
    void refusesAMisspeltVariable(String name) {
        assertThatThrownBy(() -> read(Map.of(name, "x"))).hasMessageContainingAll(name, "'marc.broker.url'");
    }

    @ParameterizedTest
    @CsvSource({"LDR{LDR/5=\\n}", "LDR{LDR/5=\\\\n}"})
    void keepsTheBackslashOfAMarcSpec(String written) throws IOException {
        GatewayConfig config = read(Map.of(), "marc.source.inbox.where=" + written);

        assertThat(config.sources().get(0).options().get(MarcOption.WHERE)).contains("LDR{LDR/5=\\n}");
    }

    @Test
    void fillsInCamelsPlaceholders() throws IOException {
        GatewayConfig config = read(Map.of(), "app.site=north", "marc.destination.a.uri=jms:queue:{{app.site}}");

        assertThat(config.destinations().get(0).place()).isEqualTo(new Place.Queue("north"));
    }

    @Test
    void acceptsEverySettingOfTheCommentedConfiguration() throws IOException {
        Files.writeString(dir.resolve("koha.rules"), "delete 9..\n");
        String[] settings = Files.readAllLines(Path.of("src/dist/gateway.properties")).stream()
                .filter(line -> line.startsWith("#marc."))
                .map(line -> line.substring(1))
                .toArray(String[]::new);

        assertThat(read(Map.of("MARC_BROKER_PASSWORD", "x"), settings).destinations())
                .extracting(DestinationConfig::name)
                .contains("koha");
    }
}
