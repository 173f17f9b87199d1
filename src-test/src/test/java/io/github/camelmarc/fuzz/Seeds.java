package io.github.camelmarc.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The valid inputs that fuzzing starts from. */
final class Seeds {

    static final MarcRecord BOOK = MarcRecord.builder()
            .control("001", "f1")
            .control("008", "240101s2024    xx            000 0 eng  ")
            .data("020", "  ", "a", "9780000000002", "c", "$5 {net}")
            .data("245", "10", "a", "Cafe\u0301 \"Москва\" <&> /", "c", "書 שלום.")
            .data("650", " 0", "a", "Tea", "x", "History.")
            .build();

    private static final MarcRecord UNIMARC = MarcRecord.builder()
            .leader("00000nam0 2200000   450 ")
            .control("001", "f2")
            .data("100", "  ", "a", "20240101d2024    k  y0frey50      ba")
            .data("200", "1 ", "a", "L'e\u0301te\u0301 a\u0300 Łodz")
            .build();

    private static final String SLIM = "<record><leader>00000nam a2200000   4500</leader>"
            + "<controlfield tag='001'>1</controlfield><datafield tag='245' ind1='1' ind2='0'>"
            + "<subfield code='a'><![CDATA[a]]>&amp;&#233;<!-- c --></subfield></datafield></record>";

    private Seeds() {}

    static byte[] written(String format, String charset) {
        return written(format, charset, BOOK, UNIMARC);
    }

    private static byte[] written(String format, String charset, MarcRecord... records) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MarcOptions options = MarcOptions.defaults().with("to", format).with("toCharset", charset);
        try (MarcWriter writer = MarcWriter.open(out, options)) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Returns a collection in UTF-8, in UTF-16 and, where the format allows, in MARC-8, and then the texts. */
    static List<byte[]> of(String format, String... texts) {
        List<byte[]> seeds = new ArrayList<>(texts(texts));
        seeds.add(written(format, "UTF-8"));
        if (!format.equals("iso2709")) {
            seeds.add(written(format, "UTF-16"));
        }
        if (!Format.named(format).extension().equals("xml")) {
            seeds.add(written(format, "MARC-8", BOOK));
        }
        return seeds;
    }

    static List<byte[]> texts(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    static List<byte[]> embedding() {
        MarcRecord host = UNIMARC.toBuilder()
                .add(Field.embedding("461", " 1", List.of(UNIMARC)))
                .build();
        return List.of(written("marcxchange", "UTF-8"), written("marcxchange", "UTF-8", host));
    }

    static List<byte[]> envelopes() {
        return texts(
                "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><ListRecords><record><header status='deleted'>"
                        + "<identifier>oai:x:1</identifier></header></record><record><header/><metadata>" + SLIM
                        + "</metadata></record><resumptionToken>t</resumptionToken></ListRecords></OAI-PMH>",
                "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><error code='badVerb'>No</error></OAI-PMH>",
                "<searchRetrieveResponse><records><record><recordPacking>string</recordPacking><recordData>"
                        + SLIM.replace("&", "&amp;").replace("<", "&lt;")
                        + "</recordData></record></records></searchRetrieveResponse>",
                "<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE m [<!ENTITY e 'x'>]><m>" + SLIM + "</m>" + SLIM);
    }

    static List<byte[]> archives() {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try {
            try (OutputStream out = new GZIPOutputStream(gzip)) {
                out.write(written("iso2709", "UTF-8"));
            }
            try (ZipOutputStream out = new ZipOutputStream(zip)) {
                for (String format : List.of("mrk", "jsonl")) {
                    ZipEntry entry = new ZipEntry(format);
                    entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
                    out.putNextEntry(entry);
                    out.write(written(format, "UTF-8"));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.of(gzip.toByteArray(), zip.toByteArray(), written("line", "UTF-8"), written("marcxml", "UTF-8"));
    }

    /** Returns the bytes of a value in a charset. */
    static byte[] value(String text, String charset) {
        MarcRecord record = MarcRecord.builder().data("245", "10", "a", text).build();
        String bytes = new String(written("iso2709", charset, record), ISO_8859_1);
        return bytes.substring(bytes.indexOf('\u001F') + 2, bytes.length() - 2).getBytes(ISO_8859_1);
    }
}
