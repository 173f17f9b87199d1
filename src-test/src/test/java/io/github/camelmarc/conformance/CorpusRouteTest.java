package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.testing.Shared;
import java.util.ArrayList;
import java.util.List;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.junit.jupiter.api.Test;

class CorpusRouteTest {

    @Test
    void deliversOrRejectsEachEntryOfEveryFileAsAMessageThatCanBeReadByItself() throws Exception {
        List<Shared.CorpusFile> files =
                Shared.manifest().stream().filter(file -> file.records() > 0).toList();
        List<Object> outcomes = new ArrayList<>();
        try (DefaultCamelContext context = new DefaultCamelContext()) {
            RouteBuilder.addRoutes(context, route -> {
                route.onException(RejectedRecordException.class).handled(true).process(e -> outcomes.add("rejected"));
                route.from("direct:file")
                        .unmarshal("marc")
                        .split(route.body())
                        .streaming()
                        .to("marc:validate?level=tagging")
                        .marshal("marcxchange")
                        .process(e -> outcomes.add(
                                e.getIn().getBody(MarcRecord.class).fields().size()));
            });
            context.start();
            ProducerTemplate template = context.createProducerTemplate();
            for (Shared.CorpusFile file : files) {
                outcomes.clear();

                template.sendBody("direct:file", file.path());

                try (MarcReader reader = MarcReader.open(file.path())) {
                    assertThat(outcomes)
                            .as(file.name())
                            .isEqualTo(reader.stream()
                                    .map(CorpusRouteTest::outcome)
                                    .toList());
                }
            }
        }
    }

    private static Object outcome(MarcEntry entry) {
        return entry instanceof MarcRecord record ? record.fields().size() : "rejected";
    }
}
