package io.github.camelmarc.examples;

import io.github.camelmarc.record.RejectedRecordException;
import org.apache.camel.builder.RouteBuilder;

/** Stops the records that have tagging errors, edits the others, and gathers them in one file. */
final class ValidateAndEditRoute extends RouteBuilder {

    @Override
    public void configure() {
        onException(RejectedRecordException.class)
                .handled(true)
                .log("${exception.message}")
                .to("file:{{dir}}/rejects?fileExist=Append");

        from("file:{{dir}}/inbox?readLock=changed&move=../done&moveFailed=../failed")
                .unmarshal("marc")
                .split(body())
                .streaming()
                .to("marc:validate?level=tagging&failOn=error")
                .to("marc:edit?edit=classpath:examples/share.rules")
                .to("marc:gather?directory={{dir}}/outbox&fileName=${file:name.noext}.mrc&to=iso2709");
    }
}
