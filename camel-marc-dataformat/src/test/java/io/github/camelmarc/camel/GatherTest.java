package io.github.camelmarc.camel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GatherTest extends RouteFixture {

    @TempDir
    Path outbox;

    private String gather(String options) {
        return "marc:gather?directory=" + outbox + options;
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.list(outbox)) {
            return all.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void writesOneCollectionThatStaysHiddenUntilItIsWhole() throws Exception {
        List<String> seenMeanwhile = new ArrayList<>();
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead"));
            r.from("direct:in")
                    .unmarshal("marc")
                    .split(r.body())
                    .streaming()
                    .to(gather(""))
                    .process(exchange -> seenMeanwhile.addAll(files()));
        });

        send(damaged());

        assertThat(seenMeanwhile).hasSize(2).allMatch(name -> name.startsWith("."));
        assertThat(files()).containsExactly("vendor.mrc.xml");
        assertThat(read(Files.readAllBytes(outbox.resolve("vendor.mrc.xml")))).containsExactly(book(1), book(3));
        assertThat(dead).hasSize(1);
    }

    @Test
    void sortsTheRecordsOfAnySplitIntoFilesByAnExpression() throws Exception {
        start(r -> r.from("direct:in")
                .split(r.body())
                .parallelProcessing()
                .setHeader("shelf", r.simple("${exchangeProperty.CamelSplitIndex} < 150", Boolean.class))
                .to(gather("&to=iso2709&fileName=${header.shelf}.mrc")));

        send(books(200));

        assertThat(read(Files.readAllBytes(outbox.resolve("true.mrc"))))
                .containsExactlyInAnyOrderElementsOf(books(150));
        assertThat(read(Files.readAllBytes(outbox.resolve("false.mrc")))).hasSize(50);
    }

    @Test
    void writesAWholeInputWithNoSplit() throws Exception {
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead"));
            r.from("direct:in").to(gather("&to=iso2709"));
        });

        send(damaged());

        assertThat(outbox.resolve("vendor.mrc.mrc")).hasBinaryContent(iso(book(1), book(3)));
        assertThat(dead.get(0).bytes()).isEqualTo(CUT_OFF);
    }

    @Test
    void leavesNothingBehindWhenTheInputFails() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .streaming()
                .to(gather("")));

        assertThat(send(damaged()).isFailed()).isTrue();
        assertThat(files()).isEmpty();
    }

    @Test
    void writesNoPartOfAnInputWhoseSplitWasStopped() throws Exception {
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead"));
            r.from("direct:in")
                    .unmarshal("marc")
                    .split(r.body())
                    .streaming()
                    .stopOnException()
                    .to(gather(""));
        });

        send(damaged());

        assertThat(dead).hasSize(1);
        assertThat(files()).isEmpty();
    }

    @Test
    void failsTheInputWhenTheFileCannotBePutInPlace() throws Exception {
        Files.createDirectories(outbox.resolve("vendor.mrc.xml/occupied"));
        start(r -> r.from("direct:in").unmarshal("marc").split(r.body()).to(gather("")));

        assertThat(send(iso(book(1))).getException()).hasMessageContaining("Cannot write");
        assertThat(files()).containsExactly("vendor.mrc.xml");
    }

    @Test
    void refusesANameThatLeadsOutOfTheFolder() throws Exception {
        start(r -> r.from("direct:in").to(gather("/inner")));

        Exchange result = send(book(1), Map.of(Exchange.FILE_NAME, "../escaped"));

        assertThat(result.getException()).hasMessageContaining("is not inside");
        assertThat(files()).isEmpty();
    }
}
