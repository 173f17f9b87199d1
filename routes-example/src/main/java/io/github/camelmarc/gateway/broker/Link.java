package io.github.camelmarc.gateway.broker;

import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.api.core.client.ClientProducer;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.client.ClientSessionFactory;
import org.jspecify.annotations.Nullable;

/** A connection to the broker, with one transacted session. Closing it rolls back what is not committed. */
public final class Link implements AutoCloseable {

    private final ClientSessionFactory connection;
    private final ClientSession session;
    private @Nullable ClientProducer producer;

    Link(ClientSessionFactory connection, ClientSession session) {
        this.connection = connection;
        this.session = session;
    }

    public ClientSession session() {
        return session;
    }

    /** Returns a durable message that JMS clients see as a {@code BytesMessage}. */
    public ClientMessage newMessage(byte[] body, int length) {
        ClientMessage message = session.createMessage(ClientMessage.BYTES_TYPE, true);
        message.getBodyBuffer().writeBytes(body, 0, length);
        return message;
    }

    public void send(String address, RoutingType routing, ClientMessage message) throws ActiveMQException {
        if (producer == null) {
            producer = session.createProducer();
        }
        message.setRoutingType(routing);
        producer.send(address, message);
    }

    /** Returns how many messages a queue holds, those being worked on included. */
    public long count(String queue) throws ActiveMQException {
        return session.queueQuery(SimpleString.of(queue)).getMessageCount();
    }

    @Override
    public void close() {
        connection.close();
    }
}
