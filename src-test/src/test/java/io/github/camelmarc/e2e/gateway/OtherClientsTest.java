package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.gateway.Gateway;
import jakarta.jms.BytesMessage;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSSecurityRuntimeException;
import jakarta.jms.Message;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.Connection;
import org.apache.qpid.protonj2.client.Receiver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The embedded broker as other programs see it. */
@Timeout(120)
class OtherClientsTest {

    @TempDir
    Path dir;

    private Site site;

    @BeforeEach
    void createSite() {
        site = new Site(dir);
    }

    private String url() throws IOException {
        return Files.readString(site.path("state/broker.url")).strip();
    }

    @Test
    void aPlainJmsClientSelectsOnTheProperties() throws Exception {
        site.configure();
        try (Gateway gateway = site.start();
                ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(url());
                JMSContext jms = factory.createContext()) {
            JMSConsumer consumer = jms.createConsumer(
                    jms.createTopic("marc.records"),
                    "MarcFormat = 'iso2709' AND MarcControlNumber = 'key3' AND MarcStatus = 'n' AND MarcType = 'a'"
                            + " AND MarcFlavour = 'marc21' AND MarcSource = 'a.mrc' AND MarcPosition > 4");
            site.drop("inbox/a.mrc", 0, 150);
            gateway.drain();

            Message message = consumer.receive(10_000);
            assertThat(message).isInstanceOf(BytesMessage.class);
            assertThat(message.getBody(byte[].class)).isEqualTo(Records.bytes("iso2709", Records.numbered(100)));
            assertThat(message.getLongProperty("MarcPosition")).isEqualTo(101);
            assertThat(consumer.receiveNoWait()).isNull();
        }
    }

    @Test
    void anAmqpClientSubscribes() throws Exception {
        site.configure();
        try (Gateway gateway = site.start();
                Client client = Client.create();
                Connection connection =
                        client.connect("127.0.0.1", URI.create(url()).getPort())) {
            Receiver receiver =
                    connection.openReceiver("marc.records").openFuture().get();
            site.drop("inbox/a.mrc", 5, 6);
            gateway.drain();

            var message = receiver.receive(10, TimeUnit.SECONDS).<byte[]>message();
            assertThat(message.property("MarcControlNumber")).isEqualTo("key5");
            assertThat(Records.in(message.body())).containsExactly(Records.numbered(5));
        }
    }

    @Test
    void readsAQueueAndAnEndpointAsSourcesAndWritesAQueue() throws Exception {
        site.configure(
                "source.orders.uri=jms:queue:orders",
                "source.pushed.uri=direct:push",
                "destination.out.uri=jms:queue:out",
                "destination.out.to=json");
        try (Gateway gateway = site.start();
                ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(url());
                JMSContext jms = factory.createContext()) {
            var queue = jms.createQueue("orders");
            byte[] large = Files.readAllBytes(Records.write(dir.resolve("large"), 0, 400));
            jms.createProducer().setProperty("CamelFileName", "../large.mrc").send(queue, large);
            jms.createProducer()
                    .send(queue, new String(Records.bytes("marcxml", Records.numbered(400)), StandardCharsets.UTF_8));
            jms.createProducer().send(queue, "no MARC at all");
            jms.createProducer().send(queue, Records.bytes("iso2709", Records.numbered(401)));
            assertThat(gateway.drain()).isEqualTo(2);
            gateway.camel()
                    .createProducerTemplate()
                    .sendBody("direct:push", Records.bytes("mrk", Records.numbered(402)));
            gateway.drain();

            assertThat(Site.consume(new ActiveMQConnectionFactory(url()), "out"))
                    .isEqualTo(Records.range(0, 403));
        }
        assertThat(Records.visible(site.path("failed")).get(0)).hasContent("no MARC at all");
        assertThat(site.counts("reports/_._large.mrc.json")).containsExactly(400, 400, 0, 0);
    }

    @Test
    void deliversWhatOthersSendToTheTopicAndKeepsWhatIsNoMarc() throws Exception {
        site.configure("destination.out.uri=file:out");
        try (Gateway gateway = site.start();
                ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(url());
                JMSContext jms = factory.createContext()) {
            var topic = jms.createTopic("marc.records");
            jms.createProducer().send(topic, "no MARC at all");
            jms.createProducer().send(topic, Records.bytes("mrk", Records.numbered(0), Records.numbered(1)));

            assertThat(gateway.drain()).isEqualTo(1);
        }
        assertThat(Records.numbersIn(site.path("out"))).containsExactly(0, 1);
        assertThat(Records.visible(site.path("rejects/destinations/out")).get(0))
                .hasContent("no MARC at all");
    }

    @Test
    void demandsThePasswordOnceOneIsSet() throws Exception {
        String password = UUID.randomUUID().toString();
        site.configure("broker.user=marc", "broker.password=" + password).drop("inbox/a.mrc", 0, 1);
        try (Gateway gateway = site.start();
                ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(url())) {
            assertThat(gateway.drain()).isZero();
            factory.createContext("marc", password).close();
            assertThatThrownBy(() -> factory.createContext("marc", "wrong"))
                    .isInstanceOf(JMSSecurityRuntimeException.class);
        }
    }
}
