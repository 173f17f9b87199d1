package io.github.camelmarc.transform.internal.crosswalk;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.MarcRecord;
import org.junit.jupiter.api.Test;

class Marc21ViewTest {

    private static final MarcRecord UNIMARC = MarcRecord.builder()
            .leader("00000nam  2200000   450 ")
            .data("100", "  ", "a", "20200315d2019    m  y0frey50      ba")
            .data("200", "1 ", "a", "Phares", "e", "une histoire")
            .data("955", "  ", "r", "local")
            .build();

    @Test
    void bringsUnimarcToModsThroughMarc21() {
        Written written = Written.of(Written.to("mods"), UNIMARC);

        assertThat(written.at("//title")).containsExactly("Phares");
        assertThat(written.at("//subTitle")).containsExactly("une histoire");
        assertThat(written.codes()).containsExactly("unmapped");
    }
}
