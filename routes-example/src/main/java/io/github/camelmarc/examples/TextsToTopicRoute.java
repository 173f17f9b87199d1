package io.github.camelmarc.examples;

import org.apache.camel.builder.RouteBuilder;

/** Validates the records of each dropped file, and publishes those for language material. */
final class TextsToTopicRoute extends RouteBuilder {

    @Override
    public void configure() {
        from("file:inbox?readLock=changed")
                .unmarshal("marc")
                .split(body())
                .streaming()
                .to("marc:validate?level=tagging")
                .filter()
                .language("marcspec", "LDR/6{LDR/6=\\a}")
                .marshal("marcxml")
                .to("jms:topic:marc.records");
    }
}
