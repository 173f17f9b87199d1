package io.github.camelmarc.examples;

import org.apache.camel.builder.RouteBuilder;

/** Publishes each record of each dropped file to a topic, and what fails to a dead letter queue. */
final class FanOutRoute extends RouteBuilder {

    @Override
    public void configure() {
        errorHandler(deadLetterChannel("jms:queue:marc.dead"));

        from("file:{{dir}}/inbox?readLock=changed&move=../done")
                .unmarshal("marc")
                .split(body())
                .streaming()
                .marshal("marcxml")
                .to("jms:topic:marc.records");
    }
}
