package io.github.camelmarc.examples;

import io.github.camelmarc.record.RejectedRecordException;
import org.apache.camel.builder.RouteBuilder;

/** Converts each dropped file to a MARCXML collection, and sets aside the records that cannot be read. */
final class DropFolderRoute extends RouteBuilder {

    @Override
    public void configure() {
        onException(RejectedRecordException.class)
                .handled(true)
                .log("${exception.message}")
                .to("file:{{dir}}/rejects?fileExist=Append");

        from("file:{{dir}}/inbox?readLock=changed&move=../done&moveFailed=../failed")
                .unmarshal("marc")
                .marshal("marcxml")
                .to("file:{{dir}}/outbox?fileName=${file:name}.xml&tempPrefix=.");
    }
}
