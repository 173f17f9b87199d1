package io.github.camelmarc.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import jakarta.jms.BytesMessage;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.camel.builder.NotifyBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.file.FileEndpoint;
import org.apache.camel.component.jms.JmsComponent;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {

    private static final long PATIENCE_MILLIS = 60_000;
    private static final String BROKER_URL = "vm://41";
    private static final EmbeddedActiveMQ BROKER = new EmbeddedActiveMQ();
    private static final ActiveMQConnectionFactory CONNECTIONS = new ActiveMQConnectionFactory(BROKER_URL);

    private static final MarcRecord BOOK = record("b1", 'a');
    private static final MarcRecord SCORE = record("s3", 'c');
    private static final MarcRecord TWO_TITLES =
            record("b4", 'a').toBuilder().data("245", "00", "a", "Again.").build();
    private static final byte[] CUT_OFF = Arrays.copyOf(iso(record("b2", 'a')), 70);

    @TempDir
    Path dir;

    @BeforeAll
    static void startBroker(@TempDir Path home) throws Exception {
        ConfigurationImpl configuration = new ConfigurationImpl();
        configuration.setBrokerInstance(home.toFile());
        configuration.setPersistenceEnabled(false).setSecurityEnabled(false).setJMXManagementEnabled(false);
        BROKER.setConfiguration(configuration.addAcceptorConfiguration("in-vm", BROKER_URL))
                .start();
    }

    @AfterAll
    static void stopBroker() throws Exception {
        CONNECTIONS.close();
        BROKER.stop();
    }

    static Stream<Object> dropFolder() {
        return Stream.of(new DropFolderRoute(), "drop-folder.yaml");
    }

    static Stream<Object> fanOut() {
        return Stream.of(new FanOutRoute(), "fan-out.yaml");
    }

    static Stream<Object> validateAndEdit() {
        return Stream.of(new ValidateAndEditRoute(), "validate-and-edit.yaml");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("dropFolder")
    void convertsADroppedFileAndSetsAsideWhatCannotBeRead(Object example) throws Exception {
        run(example, iso(BOOK), CUT_OFF, iso(SCORE));

        assertThat(read(Files.readAllBytes(dir.resolve("outbox/vendor.mrc.xml"))))
                .containsExactly(BOOK, SCORE);
        assertThat(dir.resolve("rejects/vendor.mrc")).hasBinaryContent(CUT_OFF);
        assertThat(dir.resolve("done/vendor.mrc")).exists();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("validateAndEdit")
    void editsTheValidRecordsAndSetsAsideTheOthers(Object example) throws Exception {
        run(example, iso(BOOK), CUT_OFF, iso(SCORE), iso(TWO_TITLES));

        List<MarcRecord> shared = read(Files.readAllBytes(dir.resolve("outbox/vendor.mrc")));
        assertThat(shared)
                .extracting(record -> record.controlNumber().orElseThrow())
                .containsExactly("b1", "s3");
        assertThat(shared.get(0).field("999")).isEmpty();
        assertThat(shared.get(0).value("883", "a")).contains("Loaded from vendor.mrc");
        assertThat(dir.resolve("rejects/vendor.mrc")).hasBinaryContent(join(CUT_OFF, iso(TWO_TITLES)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("fanOut")
    void fansRecordsOutToPlainJmsClientsAndTheRestToADeadLetterQueue(Object example) throws Exception {
        try (JMSContext jms = CONNECTIONS.createContext()) {
            JMSConsumer all = jms.createConsumer(jms.createTopic("marc.records"));
            JMSConsumer music =
                    jms.createConsumer(jms.createTopic("marc.records"), "MarcType = 'c' AND MarcPosition > 2");

            run(example, iso(BOOK), CUT_OFF, iso(SCORE));

            assertThat(read(body(all.receive(PATIENCE_MILLIS)))).containsExactly(BOOK);
            assertThat(read(body(all.receive(PATIENCE_MILLIS)))).containsExactly(SCORE);
            Message score = music.receive(PATIENCE_MILLIS);
            assertThat(properties(score)).containsExactly("marcxml", "s3", "n", "c", "marc21", "vendor.mrc", 3L);
            Message dead = jms.createConsumer(jms.createQueue("marc.dead")).receive(PATIENCE_MILLIS);
            assertThat(body(dead)).isEqualTo(CUT_OFF);
            assertThat(dead.getStringProperty("MarcRejectionReason")).startsWith("vendor.mrc, record 2");
        }
    }

    @Test
    void publishesOnlyTheRecordsThatTheSpecSelects() throws Exception {
        try (JMSContext jms = CONNECTIONS.createContext()) {
            JMSConsumer texts = jms.createConsumer(jms.createTopic("marc.records"));

            run(new TextsToTopicRoute(), iso(BOOK), iso(SCORE), iso(TWO_TITLES));

            assertThat(read(body(texts.receive(PATIENCE_MILLIS)))).containsExactly(BOOK);
            assertThat(texts.receive(PATIENCE_MILLIS).getStringProperty("MarcSeverity"))
                    .isEqualTo("error");
        }
    }

    @Test
    void standInTheManualAsTheyAreRun() throws IOException {
        Path module = Path.of(System.getProperty("marc.root"), "routes-example");
        String manual = Files.readString(module.resolve("../docs/camel.md"));
        for (Path file : list(module.resolve("src/main/resources/examples"))) {
            assertThat(manual).as("%s", file).contains(Files.readString(file));
        }
        for (Path file : list(module.resolve("src/main/java/io/github/camelmarc/examples"))) {
            String[] parts = Files.readString(file).split("configure\\(\\) \\{\n|\n    }\n");
            if (!file.endsWith("package-info.java")) {
                assertThat(manual.replaceAll("\\s", "")).as("%s", file).contains(parts[1].replaceAll("\\s", ""));
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    /** Drops a file of these parts, and runs the example until it has dealt with the file. */
    private void run(Object example, byte[]... parts) throws Exception {
        Files.write(Files.createDirectory(dir.resolve("inbox")).resolve("vendor.mrc"), join(parts));
        try (DefaultCamelContext context = new DefaultCamelContext()) {
            context.getPropertiesComponent().addInitialProperty("dir", dir.toString());
            context.addComponent("jms", JmsComponent.jmsComponent(CONNECTIONS));
            context.getCamelContextExtension().registerEndpointCallback((uri, endpoint) -> {
                if (endpoint instanceof FileEndpoint folder) {
                    // What a working directory would do for the one example whose folder is relative.
                    folder.setFile(dir.resolve(folder.getFile().toPath()).toFile());
                    folder.setInitialDelay(0);
                    folder.setReadLockCheckInterval(20);
                }
                return endpoint;
            });
            if (example instanceof RouteBuilder java) {
                context.addRoutes(java);
            } else {
                PluginHelper.getRoutesLoader(context)
                        .loadRoutes(ResourceHelper.resolveMandatoryResource(context, "classpath:examples/" + example));
            }
            NotifyBuilder done = new NotifyBuilder(context)
                    .filter(exchange -> exchange.getIn().getHeader("MarcPosition") == null)
                    .whenCompleted(1)
                    .create();
            context.start();
            assertThat(done.matches(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)).isTrue();
        }
    }

    private static byte[] body(Message message) throws JMSException {
        assertThat(message).isInstanceOf(BytesMessage.class);
        return message.getBody(byte[].class);
    }

    private static Object[] properties(Message message) throws JMSException {
        String[] names = {"Format", "ControlNumber", "Status", "Type", "Flavour", "Source", "Position"};
        Object[] values = new Object[names.length];
        for (int i = 0; i < names.length; i++) {
            values[i] = message.getObjectProperty("Marc" + names[i]);
        }
        return values;
    }

    private static MarcRecord record(String id, char type) {
        return MarcRecord.builder()
                .leader("00000n" + type + "m a2200000 i 4500")
                .control("001", id)
                .control("008", "240102s2024    gr            000 0 gre d")
                .data("245", "00", "a", "Θάλασσα.")
                .data("999", "  ", "a", "local")
                .build();
    }

    private static byte[] iso(MarcRecord record) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults().with("to", "iso2709"))) {
            writer.write(record);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return out.toByteArray();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static List<MarcRecord> read(byte[] bytes) {
        return MarcReader.open(new ByteArrayInputStream(bytes), "", MarcOptions.defaults()).stream()
                .map(MarcEntry::record)
                .toList();
    }
}
